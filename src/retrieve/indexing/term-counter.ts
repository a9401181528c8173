import type { Analyzer } from '../../text/analyzer.js';
import { wordForm } from '../../text/spelling.js';
import { words } from '../../text/tokens.js';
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
  /** The word forms of the words that it had not met before. */
  readonly newForms: readonly string[];
}

/** Analyses batches of documents. Each thread has one counter. */
export class TermCounter {
  private readonly terms = new Numbering();
  private readonly tally = new Tally();
  private readonly words = new WordCache((word) => this.meet(word));
  private newForms: string[] = [];

  constructor(private readonly analyzer: Analyzer) {}

  count(records: Records): Counted {
    const knownTerms = this.terms.strings.length;
    this.newForms = [];
    for (const record of splitRecords(records)) {
      for (const text of indexedTexts(parseRecord(record), this.analyzer.spec.profile)) this.countText(text);
      this.tally.endDocument();
    }
    const newTerms = this.terms.strings.slice(knownTerms);
    return { records, counts: this.tally.take(), newTerms, newForms: this.newForms };
  }

  /** Where terms reach across words, the pass over the words only gathers the vocabulary. */
  private countText(text: Buffer | string): void {
    this.words.count(typeof text === 'string' ? Buffer.from(text) : text, this.tally);
    if (this.analyzer.wordByWord) return;
    for (const term of this.analyzer.terms(text.toString())) this.tally.add(this.terms.numberOf(term));
  }

  private meet(word: string): number[] {
    for (const token of words(word)) this.newForms.push(wordForm(token));
    return this.analyzer.wordByWord ? this.analyzer.terms(word).map((term) => this.terms.numberOf(term)) : [];
  }
}
