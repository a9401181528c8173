import type { Analyzer } from '../../text/analyzer.js';
import { wordForm } from '../../text/spelling.js';
import { words } from '../../text/tokens.js';
import { indexedTexts } from '../indexed-text.js';
import type { PackedStrings } from '../storage/packed-strings.js';
import { Numbering } from './numbering.js';
import { parseRecord, type Records, splitRecords } from './records.js';
import { Tally, type TermCounts } from './tally.js';
import { WordCache } from './word-cache.js';

/** What one counter found in a batch, under its own numbers for the terms. */
export interface Counted {
  readonly records: Records;
  readonly counts: TermCounts;
  /** The terms that it numbered during this batch, in the order of their numbers. */
  readonly newTerms: PackedStrings;
  /** The word forms that it had not met before. */
  readonly newForms: PackedStrings;
}

/** Analyses batches of documents. Each thread has one counter. */
export class TermCounter {
  private readonly terms = new Numbering();
  private readonly forms = new Numbering();
  private readonly tally = new Tally();
  private readonly words = new WordCache((word) => this.meet(word));

  constructor(private readonly analyzer: Analyzer) {}

  count(records: Records): Counted {
    const [knownTerms, knownForms] = [this.terms.length, this.forms.length];
    for (const record of splitRecords(records)) {
      for (const text of indexedTexts(parseRecord(record), this.analyzer.spec.profile)) this.countText(text);
      this.tally.endDocument();
    }
    const [newTerms, newForms] = [this.terms.packed(knownTerms), this.forms.packed(knownForms)];
    return { records, counts: this.tally.take(), newTerms, newForms };
  }

  /** Where terms reach across words, the pass over the words only gathers the vocabulary. */
  private countText(text: Buffer | string): void {
    this.words.count(typeof text === 'string' ? Buffer.from(text) : text, this.tally);
    if (!this.analyzer.wordByWord) this.tally.add(new Int32Array(this.termsOf(text.toString())));
  }

  private meet(word: string): number[] {
    for (const token of words(word)) {
      const form = wordForm(token);
      if (form !== '') this.forms.numberOf(form);
    }
    return this.analyzer.wordByWord ? this.termsOf(word) : [];
  }

  private termsOf(text: string): number[] {
    return this.analyzer.terms(text).map((term) => this.terms.numberOf(term));
  }
}
