import { mean } from '../../collections.js';

/** A transliterator's answer to one word, beside the right answers. */
export interface Attempt {
  /** Best first. */
  readonly candidates: readonly string[];
  /** Distinct, and at least one. */
  readonly references: readonly string[];
}

/** The rank of the first right candidate, from 1; Infinity if none is right. */
function rankOf({ candidates, references }: Attempt): number {
  return candidates.findIndex((candidate) => references.includes(candidate)) + 1 || Infinity;
}

/** The share of words that have a reference among their first `k` candidates. At 1, this is NEWS's ACC. */
export function accuracyAt(k: number, attempts: readonly Attempt[]): number {
  return mean(attempts.map((attempt) => Number(rankOf(attempt) <= k)));
}

/** The mean of 1 / rank, where a rank past `k` counts as none. */
export function meanReciprocalRankAt(k: number, attempts: readonly Attempt[]): number {
  return mean(attempts.map(rankOf).map((rank) => (rank <= k ? 1 / rank : 0)));
}

/** NEWS's MAPref for one word: with n references, the mean of the precisions at ranks 1 to n, right or not. */
export function referencePrecision({ candidates, references }: Attempt): number {
  const rightUpTo = (rank: number) => candidates.slice(0, rank).filter((text) => references.includes(text));
  return mean(references.map((_, place) => rightUpTo(place + 1).length / (place + 1)));
}
