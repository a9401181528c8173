import { mean } from '../collections.js';

/** A transliterator's answer to one word, beside the right answers. */
export interface Attempt {
  /** Best first. */
  readonly candidates: readonly string[];
  readonly references: readonly string[];
}

/** The share of words that have a reference among their first `k` candidates. */
export function accuracyAt(k: number, attempts: readonly Attempt[]): number {
  const isRight = ({ candidates, references }: Attempt) =>
    candidates.slice(0, k).some((candidate) => references.includes(candidate));
  return mean(attempts.map((attempt) => Number(isRight(attempt))));
}
