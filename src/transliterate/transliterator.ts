import type { Direction } from '../formats/records.js';
import type { Vocabulary } from '../text/vocabulary.js';

export interface Candidate {
  /** In canonical spelling, and never empty. */
  readonly text: string;
  /**
   * A natural logarithm, not normalised over the list. One word's values are comparable with each other,
   * whether or not they were held to a vocabulary.
   */
  readonly logProbability: number;
}

export interface TransliterateOptions {
  /** The most candidates to return; 5 by default. */
  readonly top?: number;
  /** Return only words of this vocabulary. */
  readonly vocabulary?: Vocabulary;
}

/** Spells words in another script. Every method, and an outside program, is one. */
export interface Transliterator extends Direction {
  /**
   * Distinct candidates, best first; none for a word that cannot be spelt, such as an emoji.
   * Ask for many words before awaiting any: an outside program then gets them in one batch.
   */
  transliterate(word: string, options?: TransliterateOptions): Promise<Candidate[]>;
}

/** What a SPEC may be, for help and messages. */
export const SPECS = 'default, rules, none, a model file, table:FILE or exec:COMMAND';
