import { withRoom } from './growing.js';
import type { Tally } from './tally.js';

const SPACE = 0x20;
const INITIAL_SLOTS = 1 << 14;
/** Past this many numbers (64 MiB) the cache starts afresh, which bounds its memory. */
const MOST_ENTRY_NUMBERS = 1 << 24;

/**
 * Remembers the terms of each distinct run of bytes between white space, so that it is analysed once.
 * This is the indexer's inner loop: it reads four bytes (a quad) at a time, and makes no string or object
 * for a word that it has met before.
 */
export class WordCache {
  /** An open-addressed hash table of pairs: a word's hash, and where its entry starts (0 if the slot is free). */
  private slots = new Int32Array(2 * INITIAL_SLOTS);
  private wordCount = 0;
  /** Entries end to end: a word's quads, the number of its terms, and those terms. */
  private entries = new Int32Array(INITIAL_SLOTS);
  private entriesEnd = 1;

  /** The text at hand, followed by spaces so that no quad is read past its end. */
  private text = Buffer.alloc(0);
  private quads = new DataView(this.text.buffer);
  /** The word at hand. Its last quad is filled up with at least one zero byte, so no word is another's prefix. */
  private word = new Int32Array(0);

  constructor(private readonly analyse: (word: string) => readonly number[]) {}

  /** Adds the terms of every word of a UTF-8 text to the tally. */
  count(source: Uint8Array, tally: Tally): void {
    this.load(source);
    const { text, quads, word } = this;
    for (let at = 0, end = source.length; at < end; at++) {
      if (text[at]! <= SPACE) continue;
      const start = at;
      let size = 0;
      let hash = 0;
      let wordBytes;
      do {
        const quad = quads.getInt32(at, true);
        wordBytes = bytesBeforeSpace(quad);
        const kept = wordBytes === 4 ? quad : quad & ((1 << (8 * wordBytes)) - 1);
        word[size++] = kept;
        hash = mix(hash, kept);
        at += wordBytes;
      } while (wordBytes === 4);
      const found = this.find(hash, size) || this.add(hash, size, text.toString('utf8', start, at));
      const { entries } = this;
      for (let term = 1; term <= entries[found]!; term++) tally.add(entries[found + term]!);
    }
  }

  private load(source: Uint8Array): void {
    if (this.text.length < source.length + 4) {
      this.text = Buffer.alloc(2 * source.length + 4);
      this.quads = new DataView(this.text.buffer);
      this.word = new Int32Array(Math.ceil(this.text.length / 4));
    }
    this.text.set(source);
    this.quads.setInt32(source.length, 0x20202020);
  }

  /** Where the word at hand has its number of terms; 0 if it is new. */
  private find(hash: number, size: number): number {
    const { slots, entries, word } = this;
    const mask = slots.length - 2;
    for (let slot = hash & mask; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      if (slots[slot] !== hash) continue;
      const entry = slots[slot + 1]!;
      let same = 0;
      while (same < size && entries[entry + same] === word[same]) same++;
      if (same === size) return entry + size;
    }
    return 0;
  }

  private add(hash: number, size: number, spelling: string): number {
    if (this.entriesEnd > MOST_ENTRY_NUMBERS) this.clear();
    if (++this.wordCount > this.slots.length / 4) this.doubleSlots();
    const terms = this.analyse(spelling);
    const entry = this.entriesEnd;
    this.entriesEnd += size + 1 + terms.length;
    const entries = (this.entries = withRoom(this.entries, this.entriesEnd));
    for (let quad = 0; quad < size; quad++) entries[entry + quad] = this.word[quad]!;
    entries[entry + size] = terms.length;
    terms.forEach((term, at) => (entries[entry + size + 1 + at] = term));
    this.occupy(hash, entry);
    return entry + size;
  }

  private occupy(hash: number, entry: number): void {
    const { slots } = this;
    const mask = slots.length - 2;
    let slot = hash & mask;
    while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
    slots[slot] = hash;
    slots[slot + 1] = entry;
  }

  private doubleSlots(): void {
    const old = this.slots;
    this.slots = new Int32Array(2 * old.length);
    for (let slot = 0; slot < old.length; slot += 2) {
      if (old[slot + 1] !== 0) this.occupy(old[slot]!, old[slot + 1]!);
    }
  }

  private clear(): void {
    this.slots.fill(0);
    this.wordCount = 0;
    this.entriesEnd = 1;
  }
}

/** How many of a quad's bytes, from the lowest, come before the first space or control byte: 0 to 4. */
function bytesBeforeSpace(quad: number): number {
  // Taking 0x21 from a byte sets its top bit, where that was clear, just if the byte was below 0x21.
  const spaces = (quad - 0x21212121) & ~quad & 0x80808080;
  return (32 - Math.clz32((spaces - 1) & ~spaces)) >>> 3;
}

function mix(hash: number, quad: number): number {
  const product = Math.imul(hash ^ quad, 0x9e3779b1);
  return product ^ (product >>> 15);
}
