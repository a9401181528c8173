import { jsonOf, jsonSection, type Model, sectionOf, type Sections } from '../../formats/model-file.js';
import { resourcePath } from '../../resources.js';
import { ENGLISH } from '../../text/languages/english.js';
import { wordForm } from '../../text/spelling.js';
import { LetterModel } from '../../transliterate/letter-model.js';
import { WordFrequencies } from '../../transliterate/word-frequencies.js';

export const LEXICON_FILE = resourcePath('labels/hi-en.model');

/** Of each language's running words, the share that its list lacks. Roman Hindi has no fixed spelling. */
const UNLISTED = { hindi: 0.1, english: 0.03 };
/** An everyday word is plainly Hindi when it is e to this power times as common there as in English. */
const PLAIN_LOG_ODDS = 3;

/** A word as the lexicon lists it: lower case, without accents, and with `bahuuut` cut down to `bahuut`. */
export function typedForm(word: string): string {
  return ENGLISH.normalise(wordForm(word)).replace(/(.)\1{2,}/g, '$1$1');
}

/** How one language is typed in Roman letters. */
export interface TypedLanguage {
  readonly words: WordFrequencies;
  readonly letters: LetterModel;
}

/** What the labellers know of words. Every method takes a `typedForm`. */
export class Lexicon {
  constructor(
    readonly hindi: TypedLanguage,
    readonly english: TypedLanguage,
    /** The Devanagari of the commonest Hindi words, by each way of typing them. No name is among them. */
    readonly everyday: ReadonlyMap<string, string>,
  ) {}

  static read(model: Model): Lexicon {
    const language = (name: string): TypedLanguage => ({
      words: WordFrequencies.decode(sectionOf(model, `${name}.words`)),
      letters: LetterModel.read(model, name),
    });
    const everyday = new Map(jsonOf(model, 'everyday') as [string, string][]);
    return new Lexicon(language('hindi'), language('english'), everyday);
  }

  sections(): Sections {
    return {
      'hindi.words': this.hindi.words.encode(),
      'english.words': this.english.words.encode(),
      ...this.hindi.letters.sections('hindi'),
      ...this.english.letters.sections('english'),
      everyday: jsonSection([...this.everyday]),
    };
  }

  /** ln P(form | Hindi) − ln P(form | English). */
  logOdds(form: string): number {
    return (
      logProbability(form, this.hindi, UNLISTED.hindi) - logProbability(form, this.english, UNLISTED.english)
    );
  }

  isPlainlyHindi(form: string): boolean {
    return form.length > 1 && this.everyday.has(form) && this.logOdds(form) > PLAIN_LOG_ODDS;
  }
}

/** A word is either drawn from the list or spelt letter by letter. */
function logProbability(form: string, { words, letters }: TypedLanguage, unlisted: number): number {
  const spelt = Math.log(unlisted) + letters.scoreWord(form);
  if (words.logGain(form) === 0) return spelt;
  return Math.log((1 - unlisted) * Math.exp(words.logFrequency(form)) + Math.exp(spelt));
}
