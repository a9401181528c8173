import type { Document } from '../formats/records.js';

export interface AnalysedDocument {
  readonly document: Document;
  /** How often each of its terms occurs. */
  readonly frequencies: ReadonlyMap<string, number>;
}
