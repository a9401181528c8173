import { withRoom } from '../indexing/growing.js';
import type { TermCounts } from '../indexing/tally.js';
import { postingBytes, writePosting } from './postings-codec.js';

/** The encoded postings of a run of documents, term by term. */
export interface Segment {
  readonly bytes: Uint8Array;
  /** Term n's postings lie between bounds n and n + 1. */
  readonly bounds: Uint32Array;
}

/** A batch's postings in the order of its documents, each as a gap from its term's previous document. */
interface Pending extends TermCounts {
  readonly gaps: Uint32Array;
}

/**
 * Turns documents' terms into terms' documents, by a counting sort.
 * Gaps run on from one segment to the next, so a term's list is just its segments' parts end to end.
 */
export class Inverter {
  /** How many postings are waiting for `takeSegment`. */
  pendingCount = 0;
  private pending: Pending[] = [];
  private documentCount = 0;
  private termCount = 0;
  private frequencies = new Uint32Array(0);
  private lastDocuments = new Uint32Array(0);
  private pendingBytes = new Uint32Array(0);

  /** By term. */
  get documentFrequencies(): Uint32Array {
    return this.frequencies.subarray(0, this.termCount);
  }

  /** Takes in the next documents, whose terms are numbered below `termCount`. */
  add(counts: TermCounts, termCount: number): void {
    this.termCount = termCount;
    const documentFrequencies = (this.frequencies = withRoom(this.frequencies, termCount));
    const lastDocuments = (this.lastDocuments = withRoom(this.lastDocuments, termCount));
    const pendingBytes = (this.pendingBytes = withRoom(this.pendingBytes, termCount));
    const { terms, frequencies, bounds } = counts;
    const gaps = new Uint32Array(terms.length);
    let at = 0;
    for (const end of bounds.slice(1)) {
      const document = this.documentCount++;
      for (; at < end; at++) {
        const term = terms[at]!;
        gaps[at] = document - lastDocuments[term]!;
        lastDocuments[term] = document;
        documentFrequencies[term]!++;
        pendingBytes[term]! += postingBytes(gaps[at]!, frequencies[at]!);
      }
    }
    this.pending.push({ terms, frequencies, bounds, gaps });
    this.pendingCount += terms.length;
  }

  /** The postings added since the last call. */
  takeSegment(): Segment {
    const bounds = new Uint32Array(this.termCount + 1);
    for (let term = 0; term < this.termCount; term++)
      bounds[term + 1] = bounds[term]! + this.pendingBytes[term]!;
    const bytes = new Uint8Array(bounds[this.termCount]!);
    const positions = bounds.slice();
    for (const batch of this.pending) scatter(batch, bytes, positions);
    this.pending = [];
    this.pendingCount = 0;
    this.pendingBytes.fill(0);
    return { bytes, bounds };
  }
}

function scatter({ terms, gaps, frequencies }: Pending, bytes: Uint8Array, positions: Uint32Array): void {
  for (let at = 0; at < terms.length; at++) {
    const term = terms[at]!;
    positions[term] = writePosting(bytes, positions[term]!, gaps[at]!, frequencies[at]!);
  }
}
