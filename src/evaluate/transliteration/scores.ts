import { mean } from '../../collections.js';
import { accuracyAt, meanReciprocalRankAt, referencePrecision, type Attempt } from './accuracy.js';
import { characterAccuracy, characterErrorRate, fScore, onConsonants } from './closeness.js';

/** How many candidates are judged. */
export const DEEPEST_RANK = 20;
/** The NEWS shared task reads this many. */
const NEWS_CANDIDATES = 10;

/** Shares run from 0 to 1. The measures from `fScore` down judge the first candidate only. */
export interface TransliterationScores {
  /** How many attempts were judged. */
  readonly count: number;
  /** At ranks 1 to 20: `accuracy[4]` is accuracy at 5, and `accuracy[0]` is NEWS's ACC. */
  readonly accuracy: readonly number[];
  /** Over ten candidates, as in NEWS. */
  readonly mrr: number;
  readonly mrrAt5: number;
  readonly mapRef: number;
  readonly fScore: number;
  readonly characterErrorRate: number;
  readonly characterAccuracy: number;
  readonly consonantCharacterAccuracy: number;
  readonly consonantWordAccuracy: number;
}

export function scoreAttempts(attempts: readonly Attempt[]): TransliterationScores {
  const consonants = attempts.map(onConsonants);
  return {
    count: attempts.length,
    accuracy: Array.from({ length: DEEPEST_RANK }, (_, place) => accuracyAt(place + 1, attempts)),
    mrr: meanReciprocalRankAt(NEWS_CANDIDATES, attempts),
    mrrAt5: meanReciprocalRankAt(5, attempts),
    mapRef: mean(attempts.map(referencePrecision)),
    fScore: mean(attempts.map(fScore)),
    characterErrorRate: characterErrorRate(attempts),
    characterAccuracy: characterAccuracy(attempts),
    consonantCharacterAccuracy: characterAccuracy(consonants),
    consonantWordAccuracy: accuracyAt(1, consonants),
  };
}
