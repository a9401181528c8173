import type { AlignedPair } from '../align/align-pairs.js';
import { beamSearch, type Offer, type SearchOptions, type Step } from '../beam-search.js';
import type { LogLinearModel } from '../log-linear/adagrad.js';
import { clue, runsAround, UNKNOWN, type Window } from '../log-linear/contexts.js';
import { FeatureCollector } from '../log-linear/feature-collector.js';
import type { Features, GradientVisitor } from '../log-linear/features.js';
import { EDGE, Labels, type Example } from '../log-linear/labels.js';
import type { Candidate } from '../transliterator.js';
import { Chain, type Link } from './chain.js';

/**
 * A linear-chain conditional random field (Lafferty et al., 2001) that labels each letter with its spelling.
 * Its features join a label to a run of letters around it, or to the label before it.
 */
export class RandomField implements LogLinearModel {
  constructor(
    readonly labels: Labels,
    readonly features: Features,
    readonly window: Window,
  ) {}

  /** A field with the features of these pairs, all at weight 0. */
  static unfitted(pairs: readonly AlignedPair[], window: Window): RandomField {
    const labels = Labels.of(pairs);
    const collector = new FeatureCollector();
    for (const pair of pairs) {
      const { tokens, labels: right } = labels.exampleOf(pair);
      let written = EDGE;
      right.forEach((label, position) => {
        const runs = runsAround(collector, tokens, position, window);
        collector.observe([...runs, collector.extend(runs[0]!, clue.written(written))], label);
        written = labels.piecesOf(tokens[position]!)[label]!;
      });
    }
    return new RandomField(labels, collector.features(), window);
  }

  visitGradient({ tokens, labels: right }: Example, visit: GradientVisitor): void {
    const runs = this.runsOf(tokens);
    const chain = this.chainOf(tokens, runs);
    right.forEach((label, position) => {
      const previous = position > 0 ? right[position - 1] : 0;
      this.features.visitSlopes(runs[position]!, label, chain.marginals(position), visit);
      for (const link of chain.columns[position]!.links) {
        const taken = link.from === previous && link.to === label ? 1 : 0;
        visit(link.feature, taken - chain.linkMarginal(position, link));
      }
    });
  }

  /** Spellings with ln P(spelling | word). Each step's score already allows for the rest of the word. */
  search(word: string, options: SearchOptions): Candidate[] {
    const tokens = this.labels.numbersOf([...word]);
    if (!tokens) return [];
    const chain = this.chainOf(tokens, this.runsOf(tokens));
    const expand = (position: number, previous: number, offer: Offer<Step>): void => {
      if (position === tokens.length) return;
      const probabilities = chain.following(position, previous);
      this.labels
        .stepsOf(tokens[position]!)
        .forEach((step, label) => offer(step, Math.log(probabilities[label]!), label));
    };
    return beamSearch({ length: tokens.length, start: 0, expand, finish: () => 0 }, options);
  }

  private runsOf(tokens: readonly number[]): number[][] {
    return tokens.map((_, position) => runsAround(this.features, tokens, position, this.window));
  }

  /** A column's factors may have any scale, and as probabilities they cannot overflow. */
  private chainOf(tokens: readonly number[], runs: readonly number[][]): Chain {
    const columns = tokens.map((token, position) => ({
      factors: this.features.probabilities(runs[position]!, this.labels.piecesOf(token).length),
      links: this.linksInto(runs[position]![0]!, position > 0 ? tokens[position - 1]! : EDGE),
    }));
    return new Chain(columns);
  }

  private linksInto(letterContext: number, previousToken: number): Link[] {
    const { first, label, weights } = this.features;
    const links: Link[] = [];
    this.labels.piecesOf(previousToken).forEach((piece, from) => {
      const context = this.features.extend(letterContext, clue.written(piece));
      if (context === UNKNOWN) return;
      for (let feature = first[context]!; feature < first[context + 1]!; feature++) {
        links.push({ from, to: label[feature]!, feature, factor: Math.exp(weights[feature]!) });
      }
    });
    return links;
  }
}
