import { withRoom } from './growing.js';
import type { Tally } from './tally.js';
import { WordScanner } from './word-scanner.js';

/** A slot holds the two halves of a word's fingerprint, and its meaning. */
const SLOT_SIZE = 3;
const INITIAL_SLOTS = 1 << 14;
/** Past this many words the cache starts afresh, which holds its table to 48 MiB. */
const MOST_WORDS = 1 << 21;

/** A word's meaning is one of these, or `ONE_TERM` plus its term, or minus the place of its several terms. */
const [UNKNOWN, NO_TERM, ONE_TERM] = [0, 1, 2];

/** Remembers the terms of each distinct run of bytes between white space, so that it is analysed once. */
export class WordCache {
  private readonly scanner = new WordScanner();
  /** An open-addressed hash table, at most half full. */
  private slots = new Int32Array(SLOT_SIZE * INITIAL_SLOTS);
  private slotMask = INITIAL_SLOTS - 1;
  private wordCount = 0;
  private severalTerms: (readonly number[])[] = [[]];
  /** Of each word of the text at hand. */
  private meanings = new Int32Array(0);

  constructor(private readonly analyse: (word: string) => readonly number[]) {}

  /** Adds the terms of every word of a UTF-8 text to the tally. */
  count(text: Uint8Array, tally: Tally): void {
    if (this.wordCount >= MOST_WORDS) this.clear();
    const count = this.scanner.scan(text);
    const meanings = this.lookUp(count);
    for (let word = 0; word < count; word++) {
      const meaning = meanings[word] || this.learn(word);
      if (meaning >= ONE_TERM) tally.add(meaning - ONE_TERM);
      else if (meaning < 0) for (const term of this.severalTerms[-meaning]!) tally.add(term);
    }
  }

  /** A loop of its own, so that the processor waits for many words' slots at once. */
  private lookUp(count: number): Int32Array {
    const meanings = (this.meanings = withRoom(this.meanings, count));
    const { fingerprints } = this.scanner;
    for (let word = 0; word < count; word++) {
      meanings[word] = this.slots[this.slotOf(fingerprints[2 * word]!, fingerprints[2 * word + 1]!) + 2]!;
    }
    return meanings;
  }

  /** Where the fingerprint's slot starts, or the free slot that it would take. */
  private slotOf(first: number, second: number): number {
    const { slots, slotMask } = this;
    for (let slot = second & slotMask; ; slot = (slot + 1) & slotMask) {
      const at = SLOT_SIZE * slot;
      if ((slots[at] === first && slots[at + 1] === second) || slots[at + 2] === UNKNOWN) return at;
    }
  }

  private learn(word: number): number {
    const first = this.scanner.fingerprints[2 * word]!;
    const second = this.scanner.fingerprints[2 * word + 1]!;
    // It may have been learnt earlier in this same text.
    const known = this.slots[this.slotOf(first, second) + 2]!;
    if (known !== UNKNOWN) return known;
    const meaning = this.meaningOf(this.analyse(this.scanner.spelling(word)));
    if (2 * this.wordCount++ > this.slotMask) this.doubleSlots();
    this.store(first, second, meaning);
    return meaning;
  }

  private meaningOf(terms: readonly number[]): number {
    if (terms.length === 0) return NO_TERM;
    return terms.length === 1 ? ONE_TERM + terms[0]! : 1 - this.severalTerms.push(terms);
  }

  private store(first: number, second: number, meaning: number): void {
    const at = this.slotOf(first, second);
    this.slots[at] = first;
    this.slots[at + 1] = second;
    this.slots[at + 2] = meaning;
  }

  private doubleSlots(): void {
    const old = this.slots;
    this.slots = new Int32Array(2 * old.length);
    this.slotMask = 2 * this.slotMask + 1;
    for (let at = 0; at < old.length; at += SLOT_SIZE) {
      if (old[at + 2] !== UNKNOWN) this.store(old[at]!, old[at + 1]!, old[at + 2]!);
    }
  }

  private clear(): void {
    this.slots.fill(0);
    this.wordCount = 0;
    this.severalTerms = [[]];
  }
}
