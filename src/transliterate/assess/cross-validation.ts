import { unique } from '../../collections.js';
import { InputError, UsageError } from '../../errors.js';
import { scoreAttempts, type TransliterationScores } from '../../evaluate/transliteration/scores.js';
import type { WordPair } from '../../formats/records.js';
import { seededRandom, shuffled } from '../../random.js';
import type { TrainingData } from '../method.js';
import { openModel, trainModel, type TrainOptions } from '../models.js';
import {
  answersOf,
  assessAnswers,
  attemptsByWord,
  type Assessment,
  type AssessOptions,
} from './assessment.js';

const SEED = 1;

export interface CrossValidationOptions extends AssessOptions, TrainOptions {
  readonly folds: number;
}

/** The measures over all words, each answered by the model that did not see it. */
export interface CrossValidation extends Assessment {
  /** Per word, for each fold alone. */
  readonly folds: readonly TransliterationScores[];
}

/** Trains a method on all folds but one and measures it on that one, for each fold in turn. */
export async function crossValidate(
  method: string,
  data: TrainingData,
  options: CrossValidationOptions,
): Promise<CrossValidation> {
  const parts = splitIntoFolds(data.pairs, options.folds);
  const answers = new Map<string, readonly string[]>();
  for (const [done, heldOut] of parts.entries()) {
    const pairs = parts.filter((part) => part !== heldOut).flat();
    const transliterator = await openModel(await trainModel(method, { ...data, pairs }, options));
    for (const [word, candidates] of await answersOf(transliterator, heldOut)) answers.set(word, candidates);
    options.progress?.(`Cross-validating ${method}, fold`, done + 1, parts.length);
  }
  const folds = parts.map((part) => scoreAttempts(attemptsByWord(answers, part)));
  return { ...assessAnswers(answers, data.pairs, options), folds };
}

/** At random, but the same each time. All pairs of one source word share a fold, so that none gives another away. */
export function splitIntoFolds(pairs: readonly WordPair[], folds: number): WordPair[][] {
  if (!Number.isInteger(folds) || folds < 2) throw new UsageError('cross-validation needs 2 folds or more');
  const words = shuffled(unique(pairs.map(({ source }) => source)).sort(), seededRandom(SEED));
  if (words.length < folds)
    throw new InputError(`${folds} folds need as many words; there are ${words.length}`);
  const foldOf = new Map(words.map((word, place) => [word, place % folds]));
  return Array.from({ length: folds }, (_, fold) =>
    pairs.filter(({ source }) => foldOf.get(source) === fold),
  );
}
