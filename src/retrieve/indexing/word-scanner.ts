const SPACE = 0x20;
const FOUR_SPACES = 0x20202020;

/**
 * Splits UTF-8 at white space and control bytes, and gives each word a fingerprint of 64 bits.
 * This is the indexer's inner loop: it reads four bytes (a quad) at a time, and makes no string or object.
 * Among a million distinct words, the chance that any two share a fingerprint is about 1 in 40 million.
 */
export class WordScanner {
  /** The two halves of each word's fingerprint, in turn. */
  fingerprints = new Int32Array(0);
  private starts = new Int32Array(0);
  /** The text at hand, followed by spaces so that no quad is read past its end. */
  private text = Buffer.alloc(0);
  private quads = new DataView(this.text.buffer);

  /** Gives the number of words. */
  scan(source: Uint8Array): number {
    this.load(source);
    const { text, quads, fingerprints, starts } = this;
    let count = 0;
    for (let at = 0, end = source.length; at < end; at++) {
      if (text[at]! <= SPACE) continue;
      starts[count] = at;
      let first = 0;
      let second = 0;
      let wordBytes;
      do {
        const quad = quads.getInt32(at, true);
        const wordBits = bitsBeforeSpace(quad);
        first = mix(first ^ (quad & wordBits), 0x85ebca6b);
        second = mix((second + first) | 0, 0xc2b2ae35);
        wordBytes = (32 - Math.clz32(wordBits)) >>> 3;
        at += wordBytes;
      } while (wordBytes === 4);
      fingerprints[2 * count] = first;
      fingerprints[2 * count++ + 1] = second;
    }
    return count;
  }

  /** A word of the last text, by its position. */
  spelling(word: number): string {
    const start = this.starts[word]!;
    let end = start;
    while (this.text[end]! > SPACE) end++;
    return this.text.toString('utf8', start, end);
  }

  private load(source: Uint8Array): void {
    if (this.text.length < source.length + 4) {
      this.text = Buffer.alloc(Math.ceil(1.5 * source.length) + 4);
      this.quads = new DataView(this.text.buffer);
      // A word and its space take at least two bytes.
      this.fingerprints = new Int32Array(this.text.length);
      this.starts = new Int32Array(this.text.length >>> 1);
    }
    this.text.set(source);
    this.quads.setInt32(source.length, FOUR_SPACES);
  }
}

/** A mask of the quad's bytes, from the lowest, that come before its first space or control byte. */
function bitsBeforeSpace(quad: number): number {
  // Taking 0x21 from a byte sets its top bit, where that was clear, just if the byte was below 0x21.
  const spaces = ((quad - 0x21212121) & ~quad & 0x80808080) >>> 7;
  return (spaces - 1) & ~spaces;
}

/** One step of MurmurHash3's finaliser. No two values give the same result. */
function mix(value: number, multiplier: number): number {
  const product = Math.imul(value, multiplier);
  return product ^ (product >>> 15);
}
