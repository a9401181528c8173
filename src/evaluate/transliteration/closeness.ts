import { sum } from '../../collections.js';
import { commonSubsequenceLength, editDistance } from '../../text/edit-distance.js';
import { consonantsOf } from '../../text/letters.js';
import type { Attempt } from './accuracy.js';

/** An attempt's first candidate (empty if it has none) and the reference nearest to it, as code points. */
export interface Match {
  readonly candidate: readonly string[];
  readonly reference: readonly string[];
  readonly distance: number;
}

type Distance = (first: readonly string[], second: readonly string[]) => number;

/** The fewest insertions and deletions that turn one into the other. */
const indelDistance: Distance = (first, second) =>
  first.length + second.length - 2 * commonSubsequenceLength(first, second);

/** Of references that are equally near, the first is taken. */
export function nearestMatch(attempt: Attempt, measure: Distance = editDistance): Match {
  const candidate = [...(attempt.candidates[0] ?? '')];
  return attempt.references
    .map((text) => ({ candidate, reference: [...text], distance: measure(candidate, [...text]) }))
    .reduce((nearest, other) => (other.distance < nearest.distance ? other : nearest));
}

/** NEWS's F-score: the harmonic mean of the common subsequence's shares of the candidate and of the reference. */
export function fScore(attempt: Attempt): number {
  const { candidate, reference, distance } = nearestMatch(attempt, indelDistance);
  return 1 - distance / (candidate.length + reference.length);
}

/** Levenshtein edits per reference letter, over all words. It can exceed 1. */
export function characterErrorRate(attempts: readonly Attempt[]): number {
  const matches = attempts.map((attempt) => nearestMatch(attempt));
  return distancePer(matches, ({ reference }) => reference.length);
}

/** The share of the candidates' and references' letters that need not be inserted or deleted, over all words. */
export function characterAccuracy(attempts: readonly Attempt[]): number {
  const matches = attempts.map((attempt) => nearestMatch(attempt, indelDistance));
  return 1 - distancePer(matches, ({ candidate, reference }) => candidate.length + reference.length);
}

/** The attempt as a reader who skips the vowels would judge it. */
export function onConsonants({ candidates, references }: Attempt): Attempt {
  return { candidates: candidates.slice(0, 1).map(consonantsOf), references: references.map(consonantsOf) };
}

function distancePer(matches: readonly Match[], letters: (match: Match) => number): number {
  return sum(matches.map(({ distance }) => distance)) / Math.max(sum(matches.map(letters)), 1);
}
