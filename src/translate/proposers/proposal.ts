import type { Origin } from '../../retrieve/structured-query.js';

/** Something that a word of the query might be in the collection's language. */
export interface Proposal {
  readonly text: string;
  /** In votes: a dictionary that knows a word casts one, split over its senses. */
  readonly weight: number;
  readonly origin: Origin;
}

/** Splits `votes` evenly over the texts. */
export function propose(texts: readonly string[], origin: Origin, votes = 1): Proposal[] {
  return texts.map((text) => ({ text, origin, weight: votes / texts.length }));
}

export function scaled<T extends { weight: number }>(item: T, factor: number): T {
  return { ...item, weight: item.weight * factor };
}
