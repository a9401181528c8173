import { getOrCreate, sum } from '../../collections.js';
import type { Vocabulary } from '../../text/vocabulary.js';
import { beamSearch, stepsOf, type Offer, type Path, type Scorer, type Step } from '../beam-search.js';
import { bestFirst } from '../decoder.js';
import type { LetterModel } from '../letter-model.js';
import { dot } from '../scores.js';
import { STEPS_PER_SCORE, TABLE_SCORES, WORD_END, type PhraseTable } from './phrase-table.js';
import type { SpanFinder } from './spans.js';
import { LIST_SCORES, type WordList } from './word-list.js';

/** What a spelling is scored on. Those up to its numbers of phrases and letters are sums over its phrases. */
export const FEATURES = [...TABLE_SCORES, 'phrases', 'letters', 'language', ...LIST_SCORES] as const;
const LANGUAGE = FEATURES.indexOf('language');

interface PhraseParts {
  readonly table: PhraseTable;
  readonly spansOf: SpanFinder;
  readonly language: LetterModel;
  readonly list: WordList | undefined;
}

interface PhraseStep extends Step {
  readonly features: readonly number[];
  /** Their weighted sum. */
  readonly score: number;
}

/** A log-linear model that spells a word phrase by phrase, in order. */
export class PhraseModel {
  private readonly steps = new Map<string, PhraseStep[]>();

  /** The weights are in the order of `FEATURES`. */
  constructor(
    readonly parts: PhraseParts,
    readonly weights: readonly number[],
  ) {}

  search(word: string, width: number, vocabulary?: Vocabulary): Path<PhraseStep>[] {
    const { list } = this.parts;
    const scorer = this.scorerOf(word);
    const found = beamSearch(scorer, { width, vocabulary });
    if (!list) return found;
    // A listed word may win in the end, though it falls out of a free beam.
    const listed = vocabulary ? [] : beamSearch(scorer, { width, vocabulary: list.vocabulary });
    const listWeights = this.weights.slice(LANGUAGE + 1);
    return bestFirst(
      [...found, ...listed].map((path) => ({
        ...path,
        logProbability: path.logProbability + dot(list.scoresOf(path.text), listWeights),
      })),
    );
  }

  /** The features of the best way to a spelling. Without a word list, its scores are 0. */
  featuresOf(path: Path<PhraseStep>): number[] {
    const { language, list } = this.parts;
    const steps = stepsOf(path);
    const totals = steps[0]!.features.map((_, place) => sum(steps.map(({ features }) => features[place]!)));
    return [
      ...totals,
      language.scoreWord(path.text),
      ...(list?.scoresOf(path.text) ?? LIST_SCORES.map(() => 0)),
    ];
  }

  private scorerOf(word: string): Scorer<PhraseStep> {
    const { language, spansOf } = this.parts;
    const weight = this.weights[LANGUAGE]!;
    const letters = [WORD_END, ...word, WORD_END];
    const choices = [...letters, ''].map((): PhraseStep[] => []);
    for (const [start, end] of spansOf(letters)) {
      choices[start]!.push(...this.stepsFor(letters.slice(start, end).join('')));
    }
    const expand = (position: number, state: number, offer: Offer<PhraseStep>): void => {
      for (const step of choices[position]!) {
        offer(step, step.score + weight * language.score(state, step.output), language.nextState);
      }
    };
    const finish = (state: number): number => weight * language.ngrams.scoreEnd(state);
    return { length: letters.length, start: language.ngrams.start, expand, finish };
  }

  private stepsFor(source: string): readonly PhraseStep[] {
    const entries = this.parts.table.get(source);
    if (!entries) return [];
    return getOrCreate(this.steps, source, () =>
      entries.map(([output, ...scores]) => {
        const features = [...scores.map((steps) => steps / STEPS_PER_SCORE), 1, [...output].length];
        return { length: [...source].length, output, features, score: dot(features, this.weights) };
      }),
    );
  }
}
