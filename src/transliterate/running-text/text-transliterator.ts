import { memoised } from '../../collections.js';
import type { Direction } from '../../formats/records.js';
import { rewritten } from '../../text/rewrites.js';
import { type Script, scriptOfLanguage } from '../../text/script.js';
import { asciiDigits, canonical } from '../../text/spelling.js';
import { haveCorrespondingLetters } from '../letters/correspondences.js';
import { loadTransliterator, type LoadOptions } from '../load.js';
import { type CommonWords, loadCommonWords, type Position } from './common-words.js';
import { type Conventions, conventionsOf } from './conventions.js';
import { punctuationOf } from './punctuation.js';
import { type Piece, sentenceSplitter } from './sentences.js';
import { bestSpeller, faithfulSpeller, type Speller } from './spellers.js';

export interface TransliteratedText {
  readonly text: string;
  /** Words that had no candidate, and so stand in the text in their own script. */
  readonly unspelt: readonly string[];
}

/** Splitting a phrase at what joins its words keeps that, at the odd places. */
const BETWEEN_WORDS = /([ +&=-])/;
/** Urdu writes it after a year of the common era. */
const YEAR_SIGN = /(?<=\d)ء$/;
/** Bounds the memory that an endless stream takes. */
const REMEMBERED_WORDS = 100_000;

/** As `loadTransliterator`, for running text. Only `default` has its spellings corrected; any other is trusted. */
export async function loadTextTransliterator(
  spec: string,
  direction: Direction,
  options?: LoadOptions,
): Promise<TextTransliterator> {
  const transliterator = await loadTransliterator(spec, direction, options);
  if (spec !== 'default') return new TextTransliterator(bestSpeller(transliterator));
  if (haveCorrespondingLetters(direction)) return new TextTransliterator(faithfulSpeller(transliterator));
  return new TextTransliterator(bestSpeller(transliterator), await loadCommonWords(direction));
}

/** A reading aid: spells a text's words in another script, by that script's conventions, and keeps all else. */
export class TextTransliterator {
  private readonly split: (text: string) => Piece[][];
  private readonly marks: ReadonlyMap<string, string>;
  private readonly conventions: Conventions;
  private readonly script: Script | undefined;
  private readonly spellWord = memoised(REMEMBERED_WORDS, (word: string) => this.speller.spell(word));

  constructor(
    private readonly speller: Speller,
    private readonly commonWords?: CommonWords,
  ) {
    this.split = sentenceSplitter(scriptOfLanguage(speller.from));
    this.marks = punctuationOf(speller);
    this.conventions = conventionsOf(speller);
    this.script = scriptOfLanguage(speller.to);
  }

  /** Each line begins a sentence, so a text gives the same result whole or line by line. */
  async transliterate(text: string): Promise<TransliteratedText> {
    const unspelt: string[] = [];
    const sentences = text.split(/(?<=\n)/).flatMap(this.split);
    const spelt = await Promise.all(sentences.map((pieces) => this.spellSentence(pieces, unspelt)));
    return { text: spelt.join(''), unspelt };
  }

  private async spellSentence(pieces: readonly Piece[], unspelt: string[]): Promise<string> {
    const isOurs = pieces.some(({ kind }) => kind === 'phrase');
    const opening = pieces.find(({ kind }) => kind === 'phrase' || kind === 'foreign');
    const inQuestion = /^[?؟]$/.test(pieces.at(-1)?.text ?? '');
    const spelt = pieces.map((piece) => {
      const { kind, text } = piece;
      if (kind === 'phrase')
        return this.spellPhrase(text, { opensSentence: piece === opening, inQuestion }, unspelt);
      if (kind === 'foreign') return asciiDigits(text).replace(YEAR_SIGN, '');
      // A sentence that is wholly foreign keeps its Roman punctuation.
      return kind === 'mark' && (isOurs || !/[ -~]/.test(text)) ? (this.marks.get(text) ?? text) : text;
    });
    return (await Promise.all(spelt)).join('');
  }

  private async spellPhrase(phrase: string, position: Position, unspelt: string[]): Promise<string> {
    const parts = rewritten(canonical(phrase), this.conventions.before).split(BETWEEN_WORDS);
    const spelt = parts.map(async (part, place) => {
      if (place % 2 === 1 || part === '') return part;
      const opensSentence = position.opensSentence && place === 0;
      const spelling =
        this.commonWords?.(part, { ...position, opensSentence }) ?? (await this.spellWord(part));
      if (spelling === undefined) unspelt.push(part);
      return spelling ?? part;
    });
    const text = rewritten((await Promise.all(spelt)).join(''), this.conventions.after);
    return position.opensSentence && this.script === 'Latin'
      ? text.charAt(0).toUpperCase() + text.slice(1)
      : text;
  }
}
