import { getOrCreate } from '../collections.js';
import { InputError } from '../errors.js';
import type { SentencePair } from '../formats/parallel.js';
import type { Direction } from '../formats/records.js';
import type { Reporting } from '../reporting.js';
import { scriptOf } from '../text/script.js';
import { wordForm } from '../text/spelling.js';
import { TextAnalyzer } from '../text/text-analyzer.js';
import { words } from '../text/tokens.js';
import type { NumberedPair } from './align/bitext.js';
import type { Link } from './align/symmetrise.js';
import { alignWords } from './align/word-aligner.js';

/** Aligning takes time cubic in a sentence's length, and a longer line is a paragraph. */
const MOST_WORDS = 150;

export interface Word {
  readonly form: string;
  /** The same for the inflections and spellings of a word, which are aligned as one. */
  readonly term: number;
  readonly isStopWord: boolean;
  /** False for numbers, and for words left in another script. */
  readonly isNative: boolean;
}

export interface AlignedSentence {
  readonly source: readonly Word[];
  readonly target: readonly Word[];
  readonly links: readonly Link[];
}

/** Finds which words of each sentence translate which words of its partner. */
export async function alignText(
  text: AsyncIterable<SentencePair> | Iterable<SentencePair>,
  { from, to }: Direction,
  reporting: Reporting = {},
): Promise<AlignedSentence[]> {
  const [sourceWords, targetWords] = [wordFinder(from), wordFinder(to)];
  const sentences: Omit<AlignedSentence, 'links'>[] = [];
  const leftOut: string[] = [];
  for await (const pair of text) {
    const sentence = { source: sourceWords(pair.source), target: targetWords(pair.target) };
    const fits = Object.values(sentence).every(({ length }) => length > 0 && length <= MOST_WORDS);
    if (fits) sentences.push(sentence);
    else leftOut.push(`"${pair.source.slice(0, 30)}"`);
  }
  const wanted = `from 1 to ${MOST_WORDS} words on each side`;
  if (sentences.length === 0)
    throw new InputError(`the parallel text has no pair of sentences with ${wanted}`);
  if (leftOut.length > 0) {
    const share = `${leftOut.length} of ${leftOut.length + sentences.length}`;
    reporting.warn?.(`left out ${share} sentence pairs without ${wanted}: ${leftOut.slice(0, 3).join(', ')}`);
  }
  const numbered = sentences.map(({ source, target }): NumberedPair => [termsOf(source), termsOf(target)]);
  return alignWords(numbered, reporting).map((links, place) => ({ ...sentences[place]!, links }));
}

function termsOf(sentence: readonly Word[]): Int32Array {
  return Int32Array.from(sentence, ({ term }) => term);
}

/** Splits sentences into words. Each distinct token is analysed once, and equal forms are the same object. */
function wordFinder(language: string): (sentence: string) => Word[] {
  const analyzer = new TextAnalyzer(language);
  const numbers = new Map<string, number>();
  const byForm = new Map<string, Word>();
  const byToken = new Map<string, Word>();
  const analyse = (token: string): Word => {
    const form = wordForm(token);
    return getOrCreate(byForm, form, () => {
      const term = analyzer.term(form);
      // The space keeps a stop word apart from a stem that is spelt like it.
      const key = term ?? ` ${analyzer.normalise(form)}`;
      return {
        form,
        term: getOrCreate(numbers, key, () => numbers.size),
        isStopWord: term === undefined,
        isNative: !/\p{N}/u.test(form) && scriptOf(form) === analyzer.script,
      };
    });
  };
  return (sentence) => words(sentence).map((token) => getOrCreate(byToken, token, () => analyse(token)));
}
