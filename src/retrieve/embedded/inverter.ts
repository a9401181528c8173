import { withRoom } from '../indexing/growing.js';
import type { TermCounts } from '../indexing/tally.js';
import { POSTING_ROOM, writePosting } from './postings-codec.js';

/** The encoded postings of a run of documents, term by term. */
export interface Segment {
  readonly bytes: Uint8Array;
  /** Term n's postings lie between bounds n and n + 1. */
  readonly bounds: Uint32Array;
}

/** The sort waits on memory, so a posting is one number: its document's place in the segment, then its frequency. */
const FREQUENCY_BITS = 8;
/** Stands for itself and any higher frequency. */
const HIGH_FREQUENCY = 2 ** FREQUENCY_BITS - 1;
/** In one segment. */
export const MOST_DOCUMENTS = 2 ** (32 - FREQUENCY_BITS);

/**
 * Turns documents' terms into terms' documents, by a counting sort.
 * Gaps run on from one segment to the next, so a term's list is just its segments' parts end to end.
 */
export class Inverter {
  /** How many postings and documents are waiting for `takeSegment`. */
  pendingCount = 0;
  private pending: TermCounts[] = [];
  /** The segment's first document, and how many of its documents have been sorted in. */
  private firstDocument = 0;
  private sortedDocuments = 0;
  private termCount = 0;
  private frequencies = new Uint32Array(0);
  private lastDocuments = new Uint32Array(0);
  /** By term: first how many postings it has, and during the sort where its next one goes. */
  private places = new Uint32Array(0);
  private sorted = new Uint32Array(0);
  /** By place in `sorted`. */
  private readonly highFrequencies = new Map<number, number>();
  private encoded = new Uint8Array(0);

  /** By term, over the segments taken. */
  get documentFrequencies(): Uint32Array {
    return this.frequencies.subarray(0, this.termCount);
  }

  /** Takes in the next documents, whose terms are numbered below `termCount`. */
  add(counts: TermCounts, termCount: number): void {
    this.termCount = termCount;
    this.places = withRoom(this.places, termCount);
    this.pending.push(counts);
    this.pendingCount += counts.terms.length + counts.bounds.length - 1;
  }

  /** The postings added since the last call, whose bytes it reuses. */
  takeSegment(): Segment {
    this.frequencies = withRoom(this.frequencies, this.termCount);
    this.lastDocuments = withRoom(this.lastDocuments, this.termCount);
    this.sorted = withRoom(this.sorted, this.pendingCount);
    this.encoded = withRoom(this.encoded, POSTING_ROOM * this.pendingCount);

    for (const { terms } of this.pending) countEach(terms, this.places);
    this.allot();
    for (const counts of this.pending) this.scatter(counts);
    const bounds = this.encode();

    this.firstDocument += this.sortedDocuments;
    this.pendingCount = this.sortedDocuments = 0;
    this.pending = [];
    this.places.fill(0);
    this.highFrequencies.clear();
    return { bytes: this.encoded.subarray(0, bounds.at(-1)), bounds };
  }

  private allot(): void {
    const { places, frequencies } = this;
    for (let term = 0, next = 0; term < this.termCount; term++) {
      const count = places[term]!;
      frequencies[term]! += count;
      places[term] = next;
      next += count;
    }
  }

  private scatter({ terms, frequencies, bounds }: TermCounts): void {
    const { places, sorted } = this;
    for (let next = 1, at = 0; next < bounds.length; next++) {
      const document = this.sortedDocuments++ << FREQUENCY_BITS;
      for (const end = bounds[next]!; at < end; at++) {
        const place = places[terms[at]!]!++;
        const frequency = frequencies[at]!;
        sorted[place] = document | Math.min(frequency, HIGH_FREQUENCY);
        if (frequency >= HIGH_FREQUENCY) this.highFrequencies.set(place, frequency);
      }
    }
  }

  /** Gives the segment's bounds. */
  private encode(): Uint32Array {
    const bounds = new Uint32Array(this.termCount + 1);
    const bytes = new DataView(this.encoded.buffer);
    for (let term = 0; term < this.termCount; term++)
      bounds[term + 1] = this.encodeList(term, bytes, bounds[term]!);
    return bounds;
  }

  /** Gives the position after the list. */
  private encodeList(term: number, bytes: DataView, start: number): number {
    const { sorted, places, firstDocument } = this;
    let position = start;
    let last = this.lastDocuments[term]!;
    for (let place = term === 0 ? 0 : places[term - 1]!, end = places[term]!; place < end; place++) {
      const document = firstDocument + (sorted[place]! >>> FREQUENCY_BITS);
      const stated = sorted[place]! & HIGH_FREQUENCY;
      const frequency = stated < HIGH_FREQUENCY ? stated : this.highFrequencies.get(place)!;
      position = writePosting(bytes, position, document - last, frequency);
      last = document;
    }
    this.lastDocuments[term] = last;
    return position;
  }
}

function countEach(terms: Uint32Array, counts: Uint32Array): void {
  for (let at = 0; at < terms.length; at++) counts[terms[at]!]!++;
}
