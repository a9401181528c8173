import { unique } from '../collections.js';
import type { Model, Sections } from '../formats/model-file.js';
import { estimateNgrams, type NgramOptions } from '../ngram/estimate.js';
import type { NgramModel } from '../ngram/model.js';
import { ngramSections, readNgramSections } from '../ngram/sections.js';

/** How likely a spelling is in one language: an n-gram model over letters. Symbol 0 is any letter never seen. */
export class LetterModel {
  /** The state that the latest `score` led to. */
  nextState = 0;
  private readonly symbols: Map<string, number>;

  private constructor(
    private readonly letters: readonly string[],
    readonly ngrams: NgramModel,
  ) {
    this.symbols = symbolsOf(letters);
  }

  /** `words` gives each word's weight, above 0. */
  static estimate(words: ReadonlyMap<string, number>, options: NgramOptions): LetterModel {
    const letters = unique([...words.keys()].join('')).sort();
    const symbols = symbolsOf(letters);
    const sequences = Array.from(words, ([word, weight]) => ({
      symbols: Array.from(word, (letter) => symbols.get(letter)!),
      weight,
    }));
    return new LetterModel(letters, estimateNgrams(sequences, letters.length + 1, options));
  }

  static read(model: Model, name: string): LetterModel {
    const { alphabet, ngrams } = readNgramSections(model, name);
    return new LetterModel(alphabet, ngrams);
  }

  sections(name: string): Sections {
    return ngramSections(name, { alphabet: this.letters, ngrams: this.ngrams });
  }

  /** ln P(these letters come next | state). Sets `nextState`. */
  score(state: number, text: string): number {
    const { ngrams, symbols } = this;
    let total = 0;
    ngrams.nextState = state;
    for (const letter of text) total += ngrams.score(ngrams.nextState, symbols.get(letter) ?? 0);
    this.nextState = ngrams.nextState;
    return total;
  }

  scoreWord(word: string): number {
    return this.score(this.ngrams.start, word) + this.ngrams.scoreEnd(this.nextState);
  }
}

function symbolsOf(letters: readonly string[]): Map<string, number> {
  return new Map(letters.map((letter, place) => [letter, place + 1]));
}
