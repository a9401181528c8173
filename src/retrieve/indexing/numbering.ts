import { type PackedStrings, startOf } from '../storage/packed-strings.js';
import { withRoom } from './growing.js';

/** A slot holds a string's hash, and its number plus one. */
const SLOT_SIZE = 2;
const INITIAL_SLOTS = 1 << 10;
const MOST_BYTES_PER_UNIT = 3;

/** Gives strings the numbers 0, 1, 2 … in the order in which they first appear, and keeps them packed. */
export class Numbering {
  length = 0;
  /** A string that is being looked up stands after the last one, where it stays if it is new. */
  private bytes = Buffer.alloc(INITIAL_SLOTS);
  private ends = new Uint32Array(INITIAL_SLOTS);
  /** An open-addressed hash table, at most half full. */
  private slots = new Int32Array(SLOT_SIZE * INITIAL_SLOTS);
  private readonly decoded: (string | undefined)[] = [];

  numberOf(text: string): number {
    return this.settle(this.propose(text));
  }

  /** As `numberOf`, but a new string gets no number. */
  find(text: string): number | undefined {
    const end = this.propose(text);
    const number = this.slots[this.slotOf(end, this.hash(end)) + 1]! - 1;
    return number < 0 ? undefined : number;
  }

  numbersOf({ bytes, ends }: PackedStrings): Uint32Array {
    this.reserve(bytes.length);
    const numbers = new Uint32Array(ends.length);
    for (let at = 0, from = 0; at < ends.length; at++) {
      let to = startOf(this.ends, this.length);
      while (from < ends[at]!) this.bytes[to++] = bytes[from++]!;
      numbers[at] = this.settle(to);
    }
    return numbers;
  }

  at(number: number): string {
    return (this.decoded[number] ??= this.bytes.toString(
      'utf8',
      startOf(this.ends, number),
      this.ends[number],
    ));
  }

  /** A copy of the strings from one number on. */
  packed(first = 0): PackedStrings {
    const start = startOf(this.ends, first);
    return {
      bytes: new Uint8Array(this.bytes.subarray(start, startOf(this.ends, this.length))),
      ends: this.ends.subarray(first, this.length).map((end) => end - start),
    };
  }

  /** Gives where the room starts. */
  private reserve(byteCount: number): number {
    const start = startOf(this.ends, this.length);
    if (start + byteCount > this.bytes.length)
      this.bytes = Buffer.concat([this.bytes], 2 * (start + byteCount));
    return start;
  }

  /** Puts a string after the last one, and gives its end. */
  private propose(text: string): number {
    const start = this.reserve(MOST_BYTES_PER_UNIT * text.length);
    const { bytes } = this;
    // A call into Node costs more than this loop does for a word.
    for (let at = 0; at < text.length; at++) {
      const unit = text.charCodeAt(at);
      if (unit >= 0x80) return start + bytes.write(text, start);
      bytes[start + at] = unit;
    }
    return start + text.length;
  }

  /** The number of the proposed string. */
  private settle(end: number): number {
    const hash = this.hash(end);
    const at = this.slotOf(end, hash);
    if (this.slots[at + 1] !== 0) return this.slots[at + 1]! - 1;
    this.ends = withRoom(this.ends, this.length + 1);
    this.ends[this.length++] = end;
    this.slots[at] = hash;
    this.slots[at + 1] = this.length;
    if (2 * SLOT_SIZE * this.length > this.slots.length) this.slots = doubled(this.slots);
    return this.length - 1;
  }

  /** FNV-1a, with its upper half folded into the bits that choose a slot. */
  private hash(end: number): number {
    let hash = 0x811c9dc5 | 0;
    for (let at = startOf(this.ends, this.length); at < end; at++)
      hash = Math.imul(hash ^ this.bytes[at]!, 0x01000193);
    return hash ^ (hash >>> 15);
  }

  /** Where the proposed string's slot starts, or the free slot that it would take. */
  private slotOf(end: number, hash: number): number {
    const { slots } = this;
    for (let at = firstSlot(slots, hash); ; at = nextSlot(slots, at)) {
      if (slots[at + 1] === 0 || (slots[at] === hash && this.isProposed(slots[at + 1]! - 1, end))) return at;
    }
  }

  private isProposed(number: number, end: number): boolean {
    const { bytes, ends } = this;
    let known = startOf(ends, number);
    let proposed = startOf(ends, this.length);
    if (ends[number]! - known !== end - proposed) return false;
    while (proposed < end) if (bytes[known++] !== bytes[proposed++]) return false;
    return true;
  }
}

function firstSlot(slots: Int32Array, hash: number): number {
  return Math.imul(SLOT_SIZE, hash) & (slots.length - 1);
}

function nextSlot(slots: Int32Array, at: number): number {
  return (at + SLOT_SIZE) & (slots.length - 1);
}

function doubled(old: Int32Array): Int32Array<ArrayBuffer> {
  const slots = new Int32Array(2 * old.length);
  for (let from = 0; from < old.length; from += SLOT_SIZE) {
    if (old[from + 1] === 0) continue;
    let at = firstSlot(slots, old[from]!);
    while (slots[at + 1] !== 0) at = nextSlot(slots, at);
    slots[at] = old[from]!;
    slots[at + 1] = old[from + 1]!;
  }
  return slots;
}
