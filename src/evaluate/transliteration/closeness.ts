import { sum } from '../../collections.js';
import { commonSubsequenceLength, editDistance } from '../../text/edit-distance.js';
import { consonantsOf } from '../../text/letters.js';
import type { Attempt } from './accuracy.js';

/** An attempt's first candidate (empty if it has none) and the reference nearest to it, as code points. */
export interface Comparison {
  readonly candidate: readonly string[];
  readonly reference: readonly string[];
  readonly distance: number;
}

type Distance = (first: readonly string[], second: readonly string[]) => number;

/** The fewest insertions and deletions that turn one into the other. */
const indelDistance: Distance = (first, second) =>
  first.length + second.length - 2 * commonSubsequenceLength(first, second);

/** Of references that are equally near, the first is taken. */
export function compareWithNearest(attempt: Attempt, measure: Distance = editDistance): Comparison {
  const candidate = [...(attempt.candidates[0] ?? '')];
  return attempt.references
    .map((text) => ({ candidate, reference: [...text], distance: measure(candidate, [...text]) }))
    .reduce((nearest, other) => (other.distance < nearest.distance ? other : nearest));
}

/** NEWS's F-score: the harmonic mean of the common subsequence's shares of the candidate and of the reference. */
export function fScore(attempt: Attempt): number {
  const { candidate, reference, distance } = compareWithNearest(attempt, indelDistance);
  return 1 - distance / (candidate.length + reference.length);
}

/** Levenshtein edits per reference letter, over all words. It can exceed 1. */
export function characterErrorRate(attempts: readonly Attempt[]): number {
  const comparisons = attempts.map((attempt) => compareWithNearest(attempt));
  return distancePer(comparisons, ({ reference }) => reference.length);
}

/** The share of the candidates' and references' letters that need not be inserted or deleted, over all words. */
export function characterAccuracy(attempts: readonly Attempt[]): number {
  const comparisons = attempts.map((attempt) => compareWithNearest(attempt, indelDistance));
  return 1 - distancePer(comparisons, ({ candidate, reference }) => candidate.length + reference.length);
}

/** The attempt as a reader who skips the vowels would judge it. */
export function onConsonants({ candidates, references }: Attempt): Attempt {
  return { candidates: candidates.slice(0, 1).map(consonantsOf), references: references.map(consonantsOf) };
}

function distancePer(
  comparisons: readonly Comparison[],
  letters: (comparison: Comparison) => number,
): number {
  return sum(comparisons.map(({ distance }) => distance)) / Math.max(sum(comparisons.map(letters)), 1);
}
