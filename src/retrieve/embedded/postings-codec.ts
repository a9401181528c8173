import { allocatePostings, type Postings } from '../scoring/postings.js';

// A posting is the variable-length integer 2·gap + 1 if its frequency is 1, and otherwise 2·gap and then the
// frequency, as in Lucene's VInt postings. The gap is from the document before, or from 0 for the first.

/** How many bytes `writePosting` takes. */
export function postingBytes(gap: number, frequency: number): number {
  return integerBytes(2 * gap) + (frequency === 1 ? 0 : integerBytes(frequency));
}

/** Gives the position after the posting. */
export function writePosting(bytes: Uint8Array, position: number, gap: number, frequency: number): number {
  if (frequency === 1) return writeInteger(bytes, position, 2 * gap + 1);
  return writeInteger(bytes, writeInteger(bytes, position, 2 * gap), frequency);
}

export function decodePostings(bytes: Uint8Array, count: number): Postings {
  const { documents, frequencies } = allocatePostings(count);
  const reader = new IntegerReader(bytes);
  for (let at = 0, document = 0; at < count; at++) {
    const code = reader.next();
    documents[at] = document += code >>> 1;
    frequencies[at] = code & 1 ? 1 : reader.next();
  }
  return { documents, frequencies };
}

function integerBytes(value: number): number {
  return value < 0x80 ? 1 : ((38 - Math.clz32(value)) / 7) | 0;
}

/** Seven bits a byte, the lowest first; the top bit says that more follow. */
function writeInteger(bytes: Uint8Array, position: number, value: number): number {
  let at = position;
  let rest = value;
  for (; rest >= 0x80; rest >>>= 7) bytes[at++] = rest | 0x80;
  bytes[at] = rest;
  return at + 1;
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
