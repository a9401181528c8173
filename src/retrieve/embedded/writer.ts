import type { CountedBatch } from '../indexing/counted-batch.js';
import { Numbering } from '../indexing/numbering.js';
import { documentSize } from '../rankers.js';
import type { DataWriter } from '../storage/data-writer.js';
import { writeStringTable } from '../storage/string-table.js';
import { Inverter, MOST_DOCUMENTS } from './inverter.js';
import { SegmentFile } from './segment-file.js';

/** Few enough to be sorted mostly within the processor's cache. */
const SEGMENT_POSTINGS = 2_000_000;
/** Each segment also has an entry for every term, which a large vocabulary must not make the main cost. */
const POSTINGS_PER_TERM = 8;
const MERGED_PIECE_BYTES = 8 * 1024 * 1024;

/** Writes the embedded engine's sections. The text goes out as it comes, and the postings in segments. */
export class EmbeddedWriter {
  private readonly inverter = new Inverter();
  private readonly segments: SegmentFile;
  private readonly recordBounds = [0];
  private readonly lengths: number[] = [];
  private readonly norms: number[] = [];
  private terms = new Numbering();

  constructor(private readonly data: DataWriter) {
    this.segments = new SegmentFile(`${data.path}.segments`);
  }

  add({ records, counts, terms }: CountedBatch): void {
    this.data.append('records', records.bytes);
    const start = this.recordBounds.at(-1)!;
    for (let next = 1; next < records.bounds.length; next++) {
      const { length, norm } = documentSize(
        counts.frequencies.subarray(counts.bounds[next - 1], counts.bounds[next]),
      );
      this.recordBounds.push(start + records.bounds[next]!);
      this.lengths.push(length);
      this.norms.push(norm);
    }
    this.terms = terms;
    this.inverter.add(counts, terms.length);
    if (this.inverter.pendingCount >= segmentPostings(terms.length))
      this.segments.add(this.inverter.takeSegment());
  }

  finish(): void {
    const { data, segments, inverter } = this;
    segments.add(inverter.takeSegment());
    data.append('records.bounds', Float64Array.from(this.recordBounds));
    for (const piece of segments.merge(MERGED_PIECE_BYTES)) data.append('postings', piece);
    data.append('postings.bounds', segments.mergedBounds());
    data.append('postings.counts', inverter.documentFrequencies);
    writeStringTable(data, 'terms', this.terms.packed());
    data.append('lengths', Uint32Array.from(this.lengths));
    data.append('norms', Float32Array.from(this.norms));
  }

  close(): void {
    this.segments.remove();
  }
}

function segmentPostings(termCount: number): number {
  return Math.min(Math.max(SEGMENT_POSTINGS, POSTINGS_PER_TERM * termCount), MOST_DOCUMENTS / 2);
}
