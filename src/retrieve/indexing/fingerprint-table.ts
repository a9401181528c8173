import { withRoom } from './growing.js';

/** A slot holds the two halves of a fingerprint, and its value. */
const SLOT_SIZE = 3;
const INITIAL_SLOTS = 1 << 14;
/** Few enough to stay in the processor's cache. */
const RECENT_SLOTS = 1 << 14;
/** No fingerprint has this value. */
const ABSENT = 0;

/**
 * Maps the fingerprints of `WordScanner` to numbers, a whole text's at a time.
 * Waiting on memory is the main cost. So the common words are found in a small table, and the rest in a loop so
 * short and free of branches that the processor waits for many of them at once.
 */
export class FingerprintTable {
  size = 0;
  /** Open-addressed, and at most half full. */
  private slots = new Int32Array(SLOT_SIZE * INITIAL_SLOTS);
  private slotMask = INITIAL_SLOTS - 1;
  /** Each slot has the last fingerprint that was looked for in it. */
  private readonly recent = new Int32Array(SLOT_SIZE * RECENT_SLOTS);
  private values = new Int32Array(1);
  /** The words of the text at hand that were not recent. */
  private missed = new Int32Array(1);

  /** `valueOfNew` gives any number but 0 for a word, by its position, whose fingerprint is new. */
  constructor(private readonly valueOfNew: (word: number) => number) {}

  /** The values of the first `count` fingerprints, in an array that the next call reuses. */
  lookUp(fingerprints: Int32Array, count: number): Int32Array {
    this.values = withRoom(this.values, count);
    this.missed = withRoom(this.missed, count);
    const missedCount = this.tryRecent(fingerprints, count);
    this.tryFirstSlots(fingerprints, missedCount);
    this.settle(fingerprints, missedCount);
    return this.values;
  }

  clear(): void {
    this.slots.fill(ABSENT);
    this.recent.fill(ABSENT);
    this.size = 0;
  }

  /** Gives how many it missed. */
  private tryRecent(fingerprints: Int32Array, count: number): number {
    const { recent, values, missed } = this;
    let missedCount = 0;
    for (let word = 0; word < count; word++) {
      const value = firstSlotValue(recent, RECENT_SLOTS - 1, fingerprints, word);
      values[word] = value;
      missed[missedCount] = word;
      missedCount += zeroMask(value) & 1;
    }
    return missedCount;
  }

  private tryFirstSlots(fingerprints: Int32Array, missedCount: number): void {
    const { slots, slotMask, values, missed } = this;
    for (let at = 0; at < missedCount; at++) {
      const word = missed[at]!;
      values[word] = firstSlotValue(slots, slotMask, fingerprints, word);
    }
  }

  private settle(fingerprints: Int32Array, missedCount: number): void {
    const { recent, values, missed } = this;
    for (let at = 0; at < missedCount; at++) {
      const word = missed[at]!;
      const first = fingerprints[2 * word]!;
      const second = fingerprints[2 * word + 1]!;
      values[word] ||= this.slots[this.slotOf(first, second) + 2]! || this.add(first, second, word);
      fill(recent, SLOT_SIZE * (second & (RECENT_SLOTS - 1)), first, second, values[word]!);
    }
  }

  private add(first: number, second: number, word: number): number {
    const value = this.valueOfNew(word);
    if (2 * this.size++ > this.slotMask) this.double();
    fill(this.slots, this.slotOf(first, second), first, second, value);
    return value;
  }

  /** Where the fingerprint's slot starts, or the free slot that it would take. */
  private slotOf(first: number, second: number): number {
    const { slots, slotMask } = this;
    for (let slot = second & slotMask; ; slot = (slot + 1) & slotMask) {
      const at = SLOT_SIZE * slot;
      if ((slots[at] === first && slots[at + 1] === second) || slots[at + 2] === ABSENT) return at;
    }
  }

  private double(): void {
    const old = this.slots;
    this.slots = new Int32Array(2 * old.length);
    this.slotMask = 2 * this.slotMask + 1;
    for (let at = 0; at < old.length; at += SLOT_SIZE) {
      if (old[at + 2] === ABSENT) continue;
      fill(this.slots, this.slotOf(old[at]!, old[at + 1]!), old[at]!, old[at + 1]!, old[at + 2]!);
    }
  }
}

/** The value in a word's first slot if that has its fingerprint, and otherwise `ABSENT`. */
function firstSlotValue(slots: Int32Array, slotMask: number, fingerprints: Int32Array, word: number): number {
  const second = fingerprints[2 * word + 1]!;
  const at = SLOT_SIZE * (second & slotMask);
  const difference = (slots[at]! ^ fingerprints[2 * word]!) | (slots[at + 1]! ^ second);
  return slots[at + 2]! & zeroMask(difference);
}

function fill(slots: Int32Array, at: number, first: number, second: number, value: number): void {
  slots[at] = first;
  slots[at + 1] = second;
  slots[at + 2] = value;
}

/** All bits for 0, and none for any other number. */
function zeroMask(value: number): number {
  return (~value & (value - 1)) >> 31;
}
