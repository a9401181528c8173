import { allocatePostings, type Postings } from '../scoring/postings.js';

// A posting is the variable-length integer 2·gap + 1 if its frequency is 1, and otherwise 2·gap and then the
// frequency, as in Lucene's VInt postings. The gap is from the document before, or from 0 for the first.

/** By an integer's leading zero bits, how many bytes follow its first. */
const FOLLOWING_BYTES = Uint8Array.from({ length: 33 }, (_, zeros) => Math.max(0, 31 - zeros) / 7);
const CONTINUATION_BITS = Int32Array.of(0, 0x80, 0x8080, 0x808080, 0x80808080);

/** The room that `writePosting` needs. It may write over a few bytes past the posting itself. */
export const POSTING_ROOM = 10;

/** Gives the position after the posting. */
export function writePosting(bytes: DataView, position: number, gap: number, frequency: number): number {
  if (frequency === 1) return writeInteger(bytes, position, 2 * gap + 1);
  return writeInteger(bytes, writeInteger(bytes, position, 2 * gap), frequency);
}

export function decodePostings(bytes: Uint8Array, count: number): Postings {
  // Made before the loop: one made after it throws V8 out of its optimised code on every call.
  const postings = allocatePostings(count);
  const { documents, frequencies } = postings;
  const reader = new IntegerReader(bytes);
  for (let at = 0, document = 0; at < count; at++) {
    const code = reader.next();
    documents[at] = document += code >>> 1;
    frequencies[at] = code & 1 ? 1 : reader.next();
  }
  return postings;
}

/**
 * Seven bits a byte, the lowest first; the top bit says that more follow.
 * Four bytes go out at once, since the processor could not foresee where a loop over them would end.
 */
function writeInteger(bytes: DataView, position: number, value: number): number {
  const following = FOLLOWING_BYTES[Math.clz32(value)]!;
  const groups =
    (value & 0x7f) | ((value << 1) & 0x7f00) | ((value << 2) & 0x7f0000) | ((value << 3) & 0x7f000000);
  bytes.setInt32(position, groups | CONTINUATION_BITS[following]!, true);
  if (following === 4) bytes.setUint8(position + 4, value >>> 28);
  return position + following + 1;
}

class IntegerReader {
  private position = 0;

  constructor(private readonly bytes: Uint8Array) {}

  next(): number {
    let byte = this.bytes[this.position++]!;
    let value = byte & 0x7f;
    for (let shift = 7; byte >= 0x80; shift += 7) {
      byte = this.bytes[this.position++]!;
      value |= (byte & 0x7f) << shift;
    }
    return value;
  }
}
