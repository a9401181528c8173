import { FingerprintTable } from './fingerprint-table.js';
import { withRoom } from './growing.js';
import type { Tally } from './tally.js';
import { wordEnd, WordScanner } from './word-scanner.js';

/** Past this many words the cache starts afresh, which holds its table to 96 MiB. */
const MOST_WORDS = 1 << 21;
/** A long text is taken in pieces, since each of its words needs several numbers. */
const PIECE_BYTES = 64 * 1024;

/** A word's meaning is `NO_TERM`, or `ONE_TERM` plus its term, or minus the place of its several terms. */
const NO_TERM = 1;
const ONE_TERM = 2;

/** Remembers the terms of each distinct run of bytes between white space, so that it is analysed once. */
export class WordCache {
  private readonly scanner = new WordScanner();
  private readonly meanings = new FingerprintTable((word) => this.meaningOf(this.scanner.spelling(word)));
  private severalTerms: (readonly number[])[] = [[]];
  /** Of the text at hand. */
  private terms = new Int32Array(1);

  constructor(private readonly analyse: (word: string) => readonly number[]) {}

  /** Adds the terms of every word of a UTF-8 text to the tally. */
  count(text: Uint8Array, tally: Tally): void {
    let rest = text;
    while (rest.length > PIECE_BYTES) {
      const end = wordEnd(rest, PIECE_BYTES);
      this.countPiece(rest.subarray(0, end), tally);
      rest = rest.subarray(end + 1);
    }
    this.countPiece(rest, tally);
  }

  private countPiece(text: Uint8Array, tally: Tally): void {
    if (this.meanings.size >= MOST_WORDS) this.clear();
    const wordCount = this.scanner.scan(text);
    const termCount = this.listTerms(this.meanings.lookUp(this.scanner.fingerprints, wordCount), wordCount);
    tally.add(this.terms, termCount);
  }

  private meaningOf(word: string): number {
    const terms = this.analyse(word);
    if (terms.length === 0) return NO_TERM;
    return terms.length === 1 ? ONE_TERM + terms[0]! : 1 - this.severalTerms.push(terms);
  }

  /** Gives how many there are. */
  private listTerms(meanings: Int32Array, wordCount: number): number {
    let terms = (this.terms = withRoom(this.terms, wordCount));
    let termCount = 0;
    for (let word = 0; word < wordCount; word++) {
      const meaning = meanings[word]!;
      if (meaning > 0) {
        // Listed always, and kept if it is a term, which spares a branch that could go either way.
        terms[termCount] = meaning - ONE_TERM;
        termCount += (NO_TERM - meaning) >>> 31;
        continue;
      }
      const several = this.severalTerms[-meaning]!;
      terms = this.terms = withRoom(terms, termCount + several.length + wordCount - word);
      for (const term of several) terms[termCount++] = term;
    }
    return termCount;
  }

  private clear(): void {
    this.meanings.clear();
    this.severalTerms = [[]];
  }
}
