const SPACE = 0x20;
/** A quad is read one byte ahead too. */
const PADDING = ' '.repeat(5);

/**
 * Splits UTF-8 at white space and control bytes, and gives each word a fingerprint of 64 bits.
 * This is the indexer's inner loop: it reads four bytes (a quad) at a time, and makes no string or object.
 * `Rain`, `rain` and `rain,` get one fingerprint, since they have the same tokens but for case.
 * Among a million distinct words, the chance that two others share a fingerprint is about 1 in 40 million.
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
        const wordBits = bitsBeforeEnd(quad, quads.getInt32(at + 1, true));
        first = mix(first ^ (lowerCase(quad) & wordBits), 0x85ebca6b);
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
    if (this.text.length < source.length + PADDING.length) {
      this.text = Buffer.alloc(Math.ceil(1.5 * source.length) + PADDING.length);
      this.quads = new DataView(this.text.buffer);
      // A word and its space take at least two bytes.
      this.fingerprints = new Int32Array(this.text.length);
      this.starts = new Int32Array(this.text.length >>> 1);
    }
    this.text.set(source);
    this.text.write(PADDING, source.length, 'latin1');
  }
}

/** The top bit of each byte that is below an ASCII code, which `limits` has in all four of its own. */
function bytesBelow(quad: number, limits: number): number {
  return ~(((quad | 0x80808080) - limits) | quad) & 0x80808080;
}

/** A mask of the bytes before the first space, or before a mark from `!` to `/` that a space follows. */
function bitsBeforeEnd(quad: number, following: number): number {
  const closingMarks = bytesBelow(quad, 0x30303030) & bytesBelow(following, 0x21212121);
  const ends = (bytesBelow(quad, 0x21212121) | closingMarks) >>> 7;
  return (ends - 1) & ~ends;
}

/** Sets the bit 0x20 in each byte from `A` to `Z`. */
function lowerCase(quad: number): number {
  return quad | ((bytesBelow(quad, 0x5b5b5b5b) & ~bytesBelow(quad, 0x41414141)) >>> 2);
}

/** One step of MurmurHash3's finaliser. No two values give the same result. */
function mix(value: number, multiplier: number): number {
  const product = Math.imul(value, multiplier);
  return product ^ (product >>> 15);
}
