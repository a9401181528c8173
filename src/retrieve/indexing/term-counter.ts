import type { Analyzer } from '../../text/analyzer.js';
import { indexedTexts } from '../indexed-text.js';
import { Numbering } from './growing.js';
import { parseRecord, type Records, splitRecords } from './records.js';
import { Tally, type TermCounts } from './tally.js';
import { WordCache } from './word-cache.js';

/** What one counter found in a batch, under its own numbers for the terms. */
export interface Counted {
  readonly records: Records;
  readonly counts: TermCounts;
  /** The terms that it numbered during this batch, in the order of their numbers. */
  readonly newTerms: readonly string[];
  /** The words that it had not met before. The main thread has more time to find their forms. */
  readonly newWords: readonly string[];
}

/** Analyses batches of documents. Each thread has one counter. */
export class TermCounter {
  private readonly terms = new Numbering();
  private readonly tally = new Tally();
  private readonly words = new WordCache((word) => this.meet(word));
  private newWords: string[] = [];

  constructor(private readonly analyzer: Analyzer) {}

  count(records: Records): Counted {
    const knownTerms = this.terms.strings.length;
    this.newWords = [];
    for (const record of splitRecords(records)) {
      for (const text of indexedTexts(parseRecord(record), this.analyzer.spec.profile)) this.countText(text);
      this.tally.endDocument();
    }
    const newTerms = this.terms.strings.slice(knownTerms);
    return { records, counts: this.tally.take(), newTerms, newWords: this.newWords };
  }

  /** Where terms reach across words, the pass over the words only gathers the vocabulary. */
  private countText(text: Buffer | string): void {
    this.words.count(typeof text === 'string' ? Buffer.from(text) : text, this.tally);
    if (this.analyzer.wordByWord) return;
    for (const term of this.analyzer.terms(text.toString())) this.tally.add(this.terms.numberOf(term));
  }

  private meet(word: string): number[] {
    this.newWords.push(word);
    return this.analyzer.wordByWord ? this.analyzer.terms(word).map((term) => this.terms.numberOf(term)) : [];
  }
}
