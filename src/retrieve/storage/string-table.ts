import { compareBytes } from '../../formats/hit-order.js';
import type { DataFile } from './data-file.js';
import type { DataWriter } from './data-writer.js';

/** Stores distinct strings in three sections: their bytes, where each ends, and their numbers in byte order. */
export function writeStringTable(data: DataWriter, name: string, strings: readonly string[]): void {
  let end = 0;
  const ends = Uint32Array.from(strings, (text) => (end += Buffer.byteLength(text)));
  const joined = strings.map((text) => text.toWellFormed()).join('');
  // Without surrogates, JavaScript's own order is that of the bytes, and much quicker.
  const compare = /[\ud800-\udfff]/.test(joined) ? compareBytes : (a: string, b: string) => (a < b ? -1 : 1);
  const order = strings.map((_, number) => number).sort((a, b) => compare(strings[a]!, strings[b]!));
  data.append(name, joined);
  data.append(`${name}.ends`, ends);
  data.append(`${name}.order`, Uint32Array.from(order));
}

/** Numbered strings that stay bytes until they are asked for, so that opening a table costs only its reading. */
export class StringTable {
  private readonly bytes: Buffer;
  private readonly ends: Uint32Array;
  private readonly order: Uint32Array;
  private readonly decoded: (string | undefined)[];

  constructor(data: DataFile, name: string) {
    this.bytes = data.bytes(name);
    this.ends = data.numbers(`${name}.ends`, Uint32Array);
    this.order = data.numbers(`${name}.order`, Uint32Array);
    this.decoded = new Array<string | undefined>(this.ends.length);
  }

  at(number: number): string {
    return (this.decoded[number] ??= this.bytes.toString(
      'utf8',
      this.ends[number - 1] ?? 0,
      this.ends[number],
    ));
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
