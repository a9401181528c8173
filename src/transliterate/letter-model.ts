import { unique } from '../collections.js';
import { jsonOf, jsonSection, sectionOf, type Model, type Sections } from '../formats/model-file.js';
import { estimateNgrams, type NgramOptions } from '../ngram/estimate.js';
import type { NgramModel } from '../ngram/model.js';
import { decodeNgrams, encodeNgrams } from '../ngram/stored.js';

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
    const letters = jsonOf(model, `${name}.alphabet`) as string[];
    return new LetterModel(letters, decodeNgrams(sectionOf(model, `${name}.ngrams`)));
  }

  sections(name: string): Sections {
    return { [`${name}.alphabet`]: jsonSection(this.letters), [`${name}.ngrams`]: encodeNgrams(this.ngrams) };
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
