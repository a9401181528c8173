const SPACE = 0x20;
/** Spaces are found a block at a time, one bit for each byte. */
const BLOCK_BYTES = 32;
/** Marks from `!` to `/` are below this. */
const FIRST_DIGIT = 0x30;
/** By a length up to 8, the masks of that many bytes in two quads. */
const TAIL_MASKS = Int32Array.from(
  Array.from({ length: 9 }, (_, length) => [lowBytes(length), lowBytes(length - 4)]).flat(),
);
/** By a byte, the bit that makes it lower case. */
const CASE_BITS = Uint8Array.from({ length: 256 }, (_, byte) => (byte >= 0x41 && byte <= 0x5a ? 0x20 : 0));

/**
 * Splits UTF-8 at each white space or control byte, and gives each word, even an empty one, a fingerprint of 64 bits.
 * This is the indexer's inner loop: it reads four bytes (a quad) at a time, and makes no string or object.
 * `Rain`, `rain` and `rain,` get one fingerprint, since they have the same tokens but for case.
 * Among a million distinct words, the chance that two others share a fingerprint is about 1 in 40 million.
 */
export class WordScanner {
  /** The two halves of each word's fingerprint, in turn. The second is the better hash. */
  fingerprints = new Int32Array(0);
  /** Word n lies between spaces n and n + 1. */
  private spaces = new Int32Array(0);
  /** The text at hand between two spaces, with room to read a block past its end. */
  private text = Buffer.alloc(0);
  private quads = new DataView(this.text.buffer);

  /** Gives the number of words. */
  scan(source: Uint8Array): number {
    if (this.text.length < source.length + 2 * BLOCK_BYTES) this.grow(source.length);
    this.text.set(source, 1);
    this.text[0] = this.text[source.length + 1] = SPACE;
    let count = findSpaces(this.quads, source.length + 2, this.spaces) - 1;
    // The last block ends in what an earlier text left.
    while (this.spaces[count]! > source.length + 1) count--;
    this.fingerprint(count);
    return count;
  }

  /** A word of the last text, by its position. */
  spelling(word: number): string {
    return this.text.toString('utf8', this.spaces[word]! + 1, this.spaces[word + 1]);
  }

  /** Words of up to eight bytes are sure to differ in it, since each step can be undone. */
  private fingerprint(count: number): void {
    const { text, quads, spaces, fingerprints } = this;
    for (let word = 0; word < count; word++) {
      let at = spaces[word]! + 1;
      let rest = spaces[word + 1]! - at;
      if (rest > 0) rest -= (text[at + rest - 1]! - FIRST_DIGIT) >>> 31;
      let first = CASE_BITS[text[at]!]!;
      let second = 0;
      for (; rest > 8; rest -= 8, at += 8) {
        first = mix(first ^ quads.getInt32(at, true), 0x85ebca6b);
        second = mix(((second ^ quads.getInt32(at + 4, true)) + first) | 0, 0xc2b2ae35);
        first = mix((first + second) | 0, 0x9e3779b1);
      }
      first ^= quads.getInt32(at, true) & TAIL_MASKS[2 * rest]!;
      second ^= quads.getInt32(at + 4, true) & TAIL_MASKS[2 * rest + 1]!;
      fingerprints[2 * word] = first;
      fingerprints[2 * word + 1] = mix((second + mix(first, 0x85ebca6b)) | 0, 0xc2b2ae35);
    }
  }

  private grow(length: number): void {
    this.text = Buffer.alloc(Math.ceil(1.25 * length) + 2 * BLOCK_BYTES);
    this.quads = new DataView(this.text.buffer);
    this.spaces = new Int32Array(this.text.length);
    this.fingerprints = new Int32Array(2 * this.text.length);
  }
}

/** Where the word at a position ends. */
export function wordEnd(text: Uint8Array, position: number): number {
  let end = position;
  while (end < text.length && text[end]! > SPACE) end++;
  return end;
}

/** Lists where the spaces are in the blocks that cover `length` bytes, and gives their number. */
function findSpaces(quads: DataView, length: number, spaces: Int32Array): number {
  let count = 0;
  for (let block = 0; block < length; block += BLOCK_BYTES) {
    let bits = 0;
    for (let at = 0; at < BLOCK_BYTES; at += 4)
      bits = (bits >>> 4) | spaceBits(quads.getInt32(block + at, true));
    for (; bits !== 0; bits &= bits - 1) spaces[count++] = block + 31 - Math.clz32(bits & -bits);
  }
  return count;
}

/** In its top four bits, which of a quad's bytes are white space or control bytes. */
function spaceBits(quad: number): number {
  const topOfEachByte = ~(((quad | 0x80808080) - 0x21212121) | quad) & 0x80808080;
  return Math.imul(topOfEachByte, 0x00204081) & 0xf0000000;
}

/** The mask of a quad's first bytes. */
function lowBytes(count: number): number {
  return 256 ** Math.min(Math.max(count, 0), 4) - 1;
}

/** One step of MurmurHash3's finaliser. No two values give the same result. */
function mix(value: number, multiplier: number): number {
  const product = Math.imul(value, multiplier);
  return product ^ (product >>> 15);
}
