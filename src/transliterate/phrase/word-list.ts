import { sectionOf, type Model, type Sections } from '../../formats/model-file.js';
import type { Vocabulary } from '../../text/vocabulary.js';
import { LetterModel } from '../letter-model.js';
import { WordFrequencies } from '../word-frequencies.js';

/** Whether a word is listed, how common it is, and how much it looks like the words that are listed. */
export const LIST_SCORES = ['listed', 'frequency', 'likeness'] as const;

const FREQUENCIES = 'list.frequencies';
const LETTERS = 'list';
/** A long list has many n-grams that say next to nothing. */
const PRUNE = 3;

/** What a list of target words says about a whole spelling. */
export class WordList {
  private constructor(
    private readonly frequencies: WordFrequencies,
    private readonly letters: LetterModel,
  ) {}

  static of(counts: ReadonlyMap<string, number>, order: number): WordList {
    const frequencies = WordFrequencies.of(counts);
    const words = new Map(frequencies.vocabulary.sorted.map((word) => [word, 1]));
    return new WordList(frequencies, LetterModel.estimate(words, { order, prune: PRUNE }));
  }

  /** Undefined if the model was trained without one. */
  static read(model: Model): WordList | undefined {
    if (!(FREQUENCIES in model.sections)) return undefined;
    return new WordList(
      WordFrequencies.decode(sectionOf(model, FREQUENCIES)),
      LetterModel.read(model, LETTERS),
    );
  }

  get vocabulary(): Vocabulary {
    return this.frequencies.vocabulary;
  }

  sections(): Sections {
    return { [FREQUENCIES]: this.frequencies.encode(), ...this.letters.sections(LETTERS) };
  }

  /** In the order of `LIST_SCORES`. */
  scoresOf(word: string): number[] {
    const gain = this.frequencies.logGain(word);
    return [gain > 0 ? 1 : 0, gain, this.letters.scoreWord(word)];
  }
}
