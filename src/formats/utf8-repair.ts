import { isUtf8 } from 'node:buffer';
import { lazy } from '../collections.js';
import { iconv } from './encoding.js';
import { characterLength } from './utf8.js';

const NO_BREAK_SPACE = 0xa0;
const PLACES_SHOWN = 3;

/** Byte → its Windows-1252 character in UTF-8. Unassigned bytes have none, nor has ÿ, which is nearly always debris. */
const windows1252 = lazy(() =>
  Array.from({ length: 256 }, (_, byte) => {
    const character = iconv().decode(Buffer.of(byte), 'windows-1252');
    return /[\ufffdÿ]/.test(character) ? undefined : Buffer.from(character);
  }),
);

/**
 * Makes bytes valid UTF-8. An invalid byte is read as Windows-1252, unless it touches a character of several
 * bytes or begins an Indic one: then it is debris, and goes, so that the word around it stays whole.
 */
export class Utf8Repair {
  private converted = 0;
  private dropped = 0;
  private offset = 0;
  private readonly firstOffsets: number[] = [];

  apply(bytes: Buffer): Buffer {
    const valid = isUtf8(bytes) ? bytes : this.rewrite(bytes);
    this.offset += bytes.length;
    return valid;
  }

  /** What was done, if anything. */
  describe(): string | undefined {
    const total = this.converted + this.dropped;
    if (total === 0) return undefined;
    return (
      `${total} ${total === 1 ? 'byte is' : 'bytes are'} not UTF-8 (first at byte ${this.firstOffsets.join(', ')}): ` +
      `${this.converted} read as Windows-1252, ${this.dropped} left out; --encoding sets another encoding`
    );
  }

  private rewrite(bytes: Buffer): Buffer {
    const output = Buffer.allocUnsafe(3 * bytes.length);
    let size = 0;
    let amidUtf8 = false;
    for (let at = 0; at < bytes.length;) {
      let length = characterLength(bytes, at);
      if (length > 0) {
        amidUtf8 = length > 1;
        while (length-- > 0) output[size++] = bytes[at++]!;
        continue;
      }
      const byte = bytes[at]!;
      const beginsIndic = byte === 0xe0 && bytes[at + 1]! >= 0xa4 && bytes[at + 1]! <= 0xb7;
      amidUtf8 ||= beginsIndic || characterLength(bytes, at + 1) > 1;
      const character = amidUtf8 && byte !== NO_BREAK_SPACE ? undefined : windows1252()[byte];
      if (character) for (const part of character) output[size++] = part;
      if (character) this.converted++;
      else this.dropped++;
      if (this.firstOffsets.length < PLACES_SHOWN) this.firstOffsets.push(this.offset + at + 1);
      at++;
    }
    return output.subarray(0, size);
  }
}
