import { bytesOf } from './bytes.js';

/** Strings as UTF-8, end to end. Unlike an array of them, this costs the garbage collector nothing. */
export interface PackedStrings {
  readonly bytes: Uint8Array;
  /** String n lies between ends n − 1 and n. */
  readonly ends: Uint32Array;
}

export function startOf(ends: Uint32Array, number: number): number {
  return number === 0 ? 0 : ends[number - 1]!;
}

/** Reads strings by number, and decodes each at most once. */
export function stringReader({ bytes, ends }: PackedStrings): (number: number) => string {
  const text = bytesOf(bytes);
  const decoded = new Array<string | undefined>(ends.length);
  return (number) => (decoded[number] ??= text.toString('utf8', startOf(ends, number), ends[number]));
}
