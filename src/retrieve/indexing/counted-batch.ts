import type { AnalysedDocument } from '../analysed-document.js';
import type { Numbering } from './numbering.js';
import { documentOfRecord, type Records, splitRecords } from './records.js';
import type { TermCounts } from './tally.js';

/** Consecutive documents with their terms counted: what every engine is given to index. */
export interface CountedBatch {
  readonly ids: readonly string[];
  readonly records: Records;
  readonly counts: TermCounts;
  /** The collection's terms so far, by the numbers in `counts`. It grows from batch to batch. */
  readonly terms: Numbering;
}

/** The batch as plain objects, for an engine that is not built on typed arrays. */
export function analysedDocuments({ ids, records, counts, terms }: CountedBatch): AnalysedDocument[] {
  return splitRecords(records).map((record, number) => {
    const frequencies = new Map<string, number>();
    for (let at = counts.bounds[number]!; at < counts.bounds[number + 1]!; at++) {
      frequencies.set(terms.at(counts.terms[at]!), counts.frequencies[at]!);
    }
    return { document: documentOfRecord(ids[number]!, record), frequencies };
  });
}
