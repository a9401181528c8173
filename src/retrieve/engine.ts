import type { Document, Hit } from '../formats/records.js';
import type { Analyzer } from '../text/analyzer.js';
import type { Vocabulary } from '../text/vocabulary.js';
import type { StructuredQuery } from './structured-query.js';
import type { ThreadOptions } from './threads.js';

export const RANKERS = ['tfidf', 'bm25', 'cosine'] as const;
export type RankerName = (typeof RANKERS)[number];

export interface RankOptions {
  /** The most hits to return; 1,000 by default. */
  readonly depth?: number;
  /** `tfidf` by default. */
  readonly ranker?: RankerName;
  /** Saturation of term frequency in `tfidf` and `bm25`; 1.2 by default. */
  readonly k1?: number;
  /** Strength of length normalisation in `tfidf` and `bm25`; 0.75 by default. */
  readonly b?: number;
}

/** What one clause gave to one document's score. */
export interface ClauseScore {
  readonly tf: number;
  readonly df: number;
  readonly score: number;
}

/** Terms that must all be in a document, as in `Alternative.terms`. */
export type TermGroup = readonly string[];

/** An open index: statistics for translation, hits for a structured query, and the stored documents. */
export interface Engine {
  readonly analyzer: Analyzer;
  readonly documentCount: number;

  /** The collection's word forms, unstemmed, for a transliterator to be held to. */
  vocabulary(): Promise<Vocabulary>;
  /** For each group, how many documents hold it. */
  documentFrequencies(groups: readonly TermGroup[]): Promise<number[]>;
  /** For each two groups, how many documents hold both. The diagonal has the document frequencies. */
  cooccurrences(groups: readonly TermGroup[]): Promise<number[][]>;

  /** Hits in trec_eval's order: score descending, then id descending by bytes. */
  rank(query: StructuredQuery, options?: RankOptions): Promise<Hit[]>;
  /** `rank` for many queries, in their order, from an engine that has a quicker way than one by one. */
  rankEach?(queries: readonly StructuredQuery[], options: RankOptions & ThreadOptions): AsyncIterable<Hit[]>;
  /** A document's score, clause by clause. */
  explain(query: StructuredQuery, id: string, options?: RankOptions): Promise<ClauseScore[]>;
  /** The stored documents, in the order asked; undefined for an unknown id. */
  documents(ids: readonly string[]): Promise<(Document | undefined)[]>;
  /** Every document's id, in the order of indexing. */
  documentIds(): Promise<string[]>;

  close(): Promise<void>;
}
