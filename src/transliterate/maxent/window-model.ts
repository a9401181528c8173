import type { AlignedPair } from '../align/align-pairs.js';
import { beamSearch, type Offer, type SearchOptions, type Step } from '../beam-search.js';
import type { LogLinearModel } from '../log-linear/adagrad.js';
import { clue, runsAround, UNKNOWN, type Contexts, type Window } from '../log-linear/contexts.js';
import { FeatureCollector } from '../log-linear/feature-collector.js';
import type { Features, GradientVisitor } from '../log-linear/features.js';
import { EDGE, Labels, type Example } from '../log-linear/labels.js';
import type { Candidate } from '../transliterator.js';
import { knownSegmentsOf } from './segments.js';

/** The window (a, b, c): source units before, source units after, and target units already written. */
export interface ContextWindow extends Window {
  readonly written: number;
}

/**
 * A maximum entropy model of each source unit's spelling, given its window. A history is the latest pieces written,
 * as the digits of one number, the last piece lowest.
 */
export class WindowModel implements LogLinearModel {
  constructor(
    readonly labels: Labels,
    readonly features: Features,
    readonly window: ContextWindow,
  ) {}

  /** A model with the features of these pairs, all at weight 0. */
  static unfitted(pairs: readonly AlignedPair[], window: ContextWindow): WindowModel {
    const collector = new FeatureCollector();
    const blank = new WindowModel(Labels.of(pairs), collector.features(), window);
    for (const pair of pairs) {
      const example = blank.labels.exampleOf(pair);
      blank
        .contextsOf(example, collector)
        .forEach((contexts, position) => collector.observe(contexts, example.labels[position]!));
    }
    return new WindowModel(blank.labels, collector.features(), window);
  }

  visitGradient(example: Example, visit: GradientVisitor): void {
    this.contextsOf(example, this.features).forEach((contexts, position) => {
      const expected = this.probabilities(example.tokens[position]!, contexts);
      this.features.visitSlopes(contexts, example.labels[position]!, expected, visit);
    });
  }

  /** Spellings with ln P(spelling | word). A model trained on letters knows no segment, and so reads letters. */
  search(word: string, options: SearchOptions): Candidate[] {
    const { labels, features } = this;
    const tokens = labels.numbersOf(knownSegmentsOf(word, (segment) => labels.has(segment)));
    if (!tokens) return [];
    const runs = tokens.map((_, position) => runsAround(features, tokens, position, this.window));
    const expand = (position: number, history: number, offer: Offer<Step>): void => {
      const token = tokens[position];
      if (token === undefined) return;
      const probabilities = this.probabilities(token, this.withHistory(runs[position]!, history, features));
      labels.stepsOf(token).forEach((step, label) => {
        offer(step, Math.log(probabilities[label]!), this.historyAfter(history, token, label));
      });
    };
    return beamSearch({ length: tokens.length, start: EDGE, expand, finish: () => 0 }, options);
  }

  private probabilities(token: number, contexts: readonly number[]): number[] {
    return this.features.probabilities(contexts, this.labels.piecesOf(token).length);
  }

  private contextsOf({ tokens, labels }: Example, known: Contexts): number[][] {
    let history = EDGE;
    return tokens.map((token, position) => {
      const contexts = this.withHistory(runsAround(known, tokens, position, this.window), history, known);
      history = this.historyAfter(history, token, labels[position]!);
      return contexts;
    });
  }

  /** Adds the unit's own context joined to the last piece written, to the last two, and so on. */
  private withHistory(runs: readonly number[], history: number, known: Contexts): number[] {
    const { pieceCount } = this.labels;
    const contexts = [...runs];
    for (let back = 0, context = runs[0]!; back < this.window.written; back++) {
      context = known.extend(context, clue.written(Math.floor(history / pieceCount ** back) % pieceCount));
      if (context !== UNKNOWN) contexts.push(context);
    }
    return contexts;
  }

  private historyAfter(history: number, token: number, label: number): number {
    const { pieceCount } = this.labels;
    const { written } = this.window;
    if (written === 0) return EDGE;
    return (history % pieceCount ** (written - 1)) * pieceCount + this.labels.piecesOf(token)[label]!;
  }
}
