import { lazy } from '../../collections.js';
import type { Document } from '../../formats/records.js';
import type { Analyzer } from '../../text/analyzer.js';
import type { Vocabulary } from '../../text/vocabulary.js';
import { documentOfRecord } from '../indexing/records.js';
import type { Collection } from '../scoring/collection.js';
import { NO_POSTINGS, type Postings } from '../scoring/postings.js';
import type { StoredIndex } from '../storage/stored-index.js';
import { StringTable } from '../storage/string-table.js';
import { decodePostings } from './postings-codec.js';

/** Reads each table when it is first needed, and postings and stored text one at a time. */
export class EmbeddedCollection implements Collection {
  readonly analyzer: Analyzer;
  readonly documentCount: number;
  readonly lengths = lazy(() => this.index.data.numbers('lengths', Uint32Array));
  readonly norms = lazy(() => this.index.data.numbers('norms', Float32Array));
  readonly idRanks = lazy(() => this.index.ids().ranks());

  private readonly terms = lazy(() => new StringTable(this.index.data, 'terms'));
  private readonly postingsBounds = lazy(() => this.index.data.numbers('postings.bounds', Float64Array));
  private readonly postingsCounts = lazy(() => this.index.data.numbers('postings.counts', Uint32Array));
  private readonly recordBounds = lazy(() => this.index.data.numbers('records.bounds', Float64Array));

  constructor(private readonly index: StoredIndex) {
    this.analyzer = index.analyzer;
    this.documentCount = index.manifest.documentCount;
  }

  postings(term: string): Postings {
    const number = this.terms().numberOf(term);
    if (number === undefined) return NO_POSTINGS;
    const bounds = this.postingsBounds();
    const bytes = this.index.data.bytes('postings', bounds[number], bounds[number + 1]);
    return decodePostings(bytes, this.postingsCounts()[number]!);
  }

  documentFrequency(term: string): number {
    const number = this.terms().numberOf(term);
    return number === undefined ? 0 : this.postingsCounts()[number]!;
  }

  vocabulary(): Vocabulary {
    return this.index.vocabulary();
  }

  id(document: number): string {
    return this.index.ids().at(document);
  }

  numberOf(id: string): number | undefined {
    return this.index.ids().numberOf(id);
  }

  stored(document: number): Document {
    const bounds = this.recordBounds();
    const record = this.index.data.bytes('records', bounds[document], bounds[document + 1]);
    return documentOfRecord(this.id(document), record);
  }

  close(): void {
    this.index.data.close();
  }
}
