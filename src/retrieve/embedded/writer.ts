import type { CountedBatch } from '../indexing/counted-batch.js';
import { documentSize } from '../rankers.js';
import type { DataWriter } from '../storage/data-writer.js';
import { writeStringTable } from '../storage/string-table.js';
import { Inverter } from './inverter.js';
import { SegmentFile } from './segment-file.js';

/** About 50 MB while they wait in memory. */
const SEGMENT_POSTINGS = 4_000_000;

/** Writes the embedded engine's sections. The text goes out as it comes, and the postings in segments. */
export class EmbeddedWriter {
  private readonly inverter = new Inverter();
  private readonly segments: SegmentFile;
  private readonly recordBounds = [0];
  private readonly lengths: number[] = [];
  private readonly norms: number[] = [];
  private terms: readonly string[] = [];

  constructor(
    private readonly data: DataWriter,
    private readonly segmentPostings = SEGMENT_POSTINGS,
  ) {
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
    if (this.inverter.pendingCount >= this.segmentPostings) this.segments.add(this.inverter.takeSegment());
  }

  finish(): void {
    const { data, segments, inverter } = this;
    segments.add(inverter.takeSegment());
    data.append('records.bounds', Float64Array.from(this.recordBounds));
    // A piece of the merge is about as large as a segment, at two bytes a posting.
    for (const piece of segments.merge(2 * this.segmentPostings)) data.append('postings', piece);
    data.append('postings.bounds', segments.mergedBounds());
    data.append('postings.counts', inverter.documentFrequencies);
    writeStringTable(data, 'terms', this.terms);
    data.append('lengths', Uint32Array.from(this.lengths));
    data.append('norms', Float32Array.from(this.norms));
  }

  close(): void {
    this.segments.remove();
  }
}
