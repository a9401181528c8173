import type { Types } from '@opensearch-project/opensearch';
import type { CountedBatch } from '../indexing/counted-batch.js';
import { splitRecords } from '../indexing/records.js';
import { type DocumentSize, documentSize } from '../rankers.js';

/** A count is `term * COUNT_BASE + frequency`. This is above any frequency, and keeps counts exact in JSON. */
export const COUNT_BASE = 2 ** 28;

/** A document as the cluster holds it. Its `_id` is its number, since our ids may be too long for one. */
export interface Entry extends DocumentSize {
  readonly id: string;
  /** Its distinct terms, by which the cluster finds it. */
  readonly terms: readonly string[];
  /** The numbers of those terms with their frequencies, by which it is scored. Scripts see them in order. */
  readonly counts: readonly number[];
  /** See `Records`. */
  readonly record: string;
}

export const MAPPINGS: Types.Common_Mapping.TypeMapping = {
  dynamic: 'strict',
  _source: { includes: ['id', 'record'] },
  properties: {
    id: { type: 'keyword' },
    terms: { type: 'keyword', doc_values: false },
    counts: { type: 'long', index: false },
    length: { type: 'integer', index: false },
    norm: { type: 'double', index: false },
    record: { type: 'text', index: false },
  },
};

export function entriesOf({ ids, records, counts, terms }: CountedBatch): Entry[] {
  return splitRecords(records).map((record, place) => {
    const [start, end] = [counts.bounds[place], counts.bounds[place + 1]];
    const numbers = Array.from(counts.terms.subarray(start, end));
    const frequencies = counts.frequencies.subarray(start, end);
    return {
      id: ids[place]!,
      terms: numbers.map((term) => terms.at(term)),
      counts: numbers.map((term, at) => term * COUNT_BASE + frequencies[at]!),
      ...documentSize(frequencies),
      record: record.toString(),
    };
  });
}

/** Frequencies by term number. */
export function unpackCounts(counts: readonly number[]): Map<number, number> {
  return new Map(counts.map((count) => [Math.floor(count / COUNT_BASE), count % COUNT_BASE]));
}
