import type { Document } from '../../formats/records.js';
import type { Analyzer } from '../../text/analyzer.js';
import type { Vocabulary } from '../../text/vocabulary.js';
import type { Postings } from './postings.js';

/** An index within reach of this process. Documents are numbered from 0, and the arrays go by that number. */
export interface Collection {
  readonly analyzer: Analyzer;
  readonly documentCount: number;

  /** Empty for a term that no document holds. */
  postings(term: string): Postings;
  documentFrequency(term: string): number;
  vocabulary(): Vocabulary;

  /** See `DocumentSize`. */
  lengths(): Uint32Array;
  norms(): Float32Array;
  /** Each document's place among the ids in ascending byte order, which settles ties. */
  idRanks(): Uint32Array;

  id(document: number): string;
  numberOf(id: string): number | undefined;
  stored(document: number): Document;

  close(): void;
}
