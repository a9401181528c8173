import { sum } from '../../collections.js';
import type { TermGroup } from '../engine.js';
import type { CountedBatch } from '../indexing/counted-batch.js';
import { withRoom } from '../indexing/growing.js';
import { Numbering } from '../indexing/numbering.js';
import type { CollectionSize } from '../rankers.js';
import type { DataWriter } from '../storage/data-writer.js';
import type { StoredIndex } from '../storage/stored-index.js';
import { StringTable, writeStringTable } from '../storage/string-table.js';

export interface Term {
  readonly text: string;
  readonly number: number;
  readonly df: number;
}

/** The terms of a `TermGroup`, rarest first. Empty if the collection lacks any of them. */
export type Group = readonly Term[];

/** Counts what `Statistics` will read, as the documents pass on their way to the cluster. */
export class StatisticsWriter {
  private terms = new Numbering();
  private documentFrequencies = new Uint32Array(1024);
  private totalLength = 0;

  add({ counts, terms }: CountedBatch): void {
    this.terms = terms;
    this.documentFrequencies = withRoom(this.documentFrequencies, terms.length);
    for (const term of counts.terms) this.documentFrequencies[term]!++;
    this.totalLength += sum(counts.frequencies);
  }

  write(data: DataWriter): void {
    writeStringTable(data, 'terms', this.terms.packed());
    data.append('terms.df', this.documentFrequencies.subarray(0, this.terms.length));
    data.append('lengths.total', Float64Array.of(this.totalLength));
  }
}

/** The whole collection's statistics. They stay in the index folder, so no shard's own figures reach a score. */
export class Statistics implements CollectionSize {
  readonly documentCount: number;
  readonly averageLength: number;
  private readonly terms: StringTable;
  private readonly documentFrequencies: Uint32Array;

  constructor({ data, manifest }: StoredIndex) {
    this.documentCount = manifest.documentCount;
    this.averageLength = data.numbers('lengths.total', Float64Array)[0]! / this.documentCount;
    this.terms = new StringTable(data, 'terms');
    this.documentFrequencies = data.numbers('terms.df', Uint32Array);
  }

  lookUp(group: TermGroup): Group {
    const terms: Term[] = [];
    for (const text of new Set(group)) {
      const number = this.terms.numberOf(text);
      if (number === undefined) return [];
      terms.push({ text, number, df: this.documentFrequencies[number]! });
    }
    return terms.sort((left, right) => left.df - right.df);
  }
}
