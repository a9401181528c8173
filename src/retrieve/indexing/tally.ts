import { withRoom } from './growing.js';

/** The distinct terms of some documents and their frequencies, one document after another. */
export interface TermCounts {
  readonly terms: Uint32Array<ArrayBuffer>;
  readonly frequencies: Uint32Array<ArrayBuffer>;
  /** Document n's part of the two arrays lies between bounds n and n + 1. */
  readonly bounds: readonly number[];
}

/** Counts numbered terms, a document at a time. */
export class Tally {
  /** By term, for the document at hand. */
  private counts = new Uint32Array(1024);
  private terms = new Uint32Array(1024);
  private frequencies = new Uint32Array(1024);
  private size = 0;
  private bounds = [0];

  /** Counts the first `count` of some occurrences. */
  add(occurrences: Int32Array, count = occurrences.length): void {
    const terms = (this.terms = withRoom(this.terms, this.size + count));
    let { counts, size } = this;
    for (let at = 0; at < count; at++) {
      const term = occurrences[at]!;
      if (term >= counts.length) counts = this.counts = withRoom(counts, term + 1);
      // Listed always, and kept if its count was 0, which spares a branch that could go either way.
      terms[size] = term;
      size += (counts[term]!++ - 1) >>> 31;
    }
    this.size = size;
  }

  endDocument(): void {
    const { counts, terms, size } = this;
    const frequencies = (this.frequencies = withRoom(this.frequencies, size));
    for (let at = this.bounds.at(-1)!; at < size; at++) {
      frequencies[at] = counts[terms[at]!]!;
      counts[terms[at]!] = 0;
    }
    this.bounds.push(size);
  }

  /** The documents ended since the last call. */
  take(): TermCounts {
    const { terms, frequencies, size, bounds } = this;
    this.size = 0;
    this.bounds = [0];
    return { terms: terms.slice(0, size), frequencies: frequencies.slice(0, size), bounds };
  }
}
