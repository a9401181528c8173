/** Where an alternative came from. */
export type Origin = 'typed' | 'dictionary' | 'table' | 'transliteration' | 'acronym' | 'number';

/** One way in which the collection might say what a clause means. */
export interface Alternative {
  /** As a person would write it. */
  readonly text: string;
  /** Its index terms, at least one. With several, it occurs in a document as often as the rarest of them. */
  readonly terms: readonly string[];
  /** Its share of the clause, above 0. A clause's shares add up to at most 1. */
  readonly weight: number;
  /** Every source that proposed it, the strongest first. */
  readonly origins: readonly Origin[];
}

/** One word or phrase of the query. It is ranked as one term whose tf and df are weighted sums. */
export interface Clause {
  readonly source: string;
  /** Multiplies the clause's score. */
  readonly weight: number;
  /** Heaviest first; empty when nothing was found for the word. */
  readonly alternatives: readonly Alternative[];
}

export interface StructuredQuery {
  /** The query as it was typed. */
  readonly text: string;
  readonly clauses: readonly Clause[];
  /** For lyrics: each word with the key of its sound, from which the clauses were cut. */
  readonly sounds?: readonly { readonly text: string; readonly key: string }[];
}
