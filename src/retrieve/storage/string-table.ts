import { compareBytes } from '../../formats/hit-order.js';
import { byteOrder } from './byte-order.js';
import type { DataFile } from './data-file.js';
import type { DataWriter } from './data-writer.js';
import { type PackedStrings, stringReader } from './packed-strings.js';

/** Stores distinct strings in three sections: their bytes, where each ends, and their numbers in byte order. */
export function writeStringTable(data: DataWriter, name: string, strings: PackedStrings): void {
  data.append(name, strings.bytes);
  data.append(`${name}.ends`, strings.ends);
  data.append(`${name}.order`, byteOrder(strings));
}

/** Numbered strings that stay bytes until they are asked for, so that opening a table costs only its reading. */
export class StringTable {
  readonly at: (number: number) => string;
  private readonly order: Uint32Array;

  constructor(data: DataFile, name: string) {
    this.at = stringReader({ bytes: data.bytes(name), ends: data.numbers(`${name}.ends`, Uint32Array) });
    this.order = data.numbers(`${name}.order`, Uint32Array);
  }

  numberOf(text: string): number | undefined {
    for (let low = 0, high = this.order.length; low < high;) {
      const middle = (low + high) >>> 1;
      const comparison = compareBytes(this.at(this.order[middle]!), text);
      if (comparison === 0) return this.order[middle];
      if (comparison < 0) low = middle + 1;
      else high = middle;
    }
    return undefined;
  }

  /** Each string's place in byte order. */
  ranks(): Uint32Array {
    const ranks = new Uint32Array(this.order.length);
    this.order.forEach((number, rank) => (ranks[number] = rank));
    return ranks;
  }
}
