import type { Direction } from '../formats/records.js';
import { LIMITS } from '../limits.js';
import { canonical } from '../text/spelling.js';
import type { Vocabulary } from '../text/vocabulary.js';
import type { Candidate, Transliterator } from './transliterator.js';

export const DEFAULT_TOP = 5;

/**
 * What a method has to supply. It gets a run of letters in canonical spelling, of a safe length, and gives distinct
 * candidates, best first. It may give more than `top`.
 */
export type Decoder = (word: string, top: number, vocabulary?: Vocabulary) => readonly Candidate[];

/** Digits, spaces and punctuation inside a word. Splitting at these keeps them, at the odd places. */
const BETWEEN_LETTERS = /([^\p{L}\p{M}]+)/u;

/** Adds to a decoder what every method needs: `G20` and `New Delhi` are spelt part by part, `José` as `jose`. */
export function asTransliterator({ from, to }: Direction, decode: Decoder): Transliterator {
  const decodeLetters: Decoder = (letters, top, vocabulary) => {
    const found = decode(letters, top, vocabulary);
    const plain = found.length > 0 ? letters : withPlainLetters(letters);
    return plain === letters || plain === '' ? found : decode(plain, top, vocabulary);
  };

  const decodeParts: Decoder = (word, top, vocabulary) => {
    const parts = word.split(BETWEEN_LETTERS);
    if (parts.length === 1) return decodeLetters(word, top, vocabulary);
    return parts
      .map((text, place) => (place % 2 || !text ? [{ text, logProbability: 0 }] : decodeLetters(text, top)))
      .reduce((heads, tails) => bestFirst(joinings(heads, tails.slice(0, top))).slice(0, top))
      .filter(({ text }) => vocabulary?.has(text) ?? true);
  };

  return {
    from,
    to,
    async transliterate(word, { top = DEFAULT_TOP, vocabulary } = {}) {
      const spelling = spellingToTransliterate(word);
      if (spelling === undefined) return [];
      const candidates = decodeParts(spelling, top, vocabulary).slice(0, top);
      return candidates.map(({ text, logProbability }) => ({ text, logProbability }));
    },
  };
}

/** The word in canonical spelling; undefined if it has no letter, or too many. */
export function spellingToTransliterate(word: string): string | undefined {
  const trimmed = word.trim();
  if (trimmed.length > LIMITS.wordLetters) return undefined;
  const spelling = canonical(trimmed);
  return spelling.length <= LIMITS.wordLetters && /\p{L}/u.test(spelling) ? spelling : undefined;
}

/** Sorts, and keeps the best of equal spellings. */
export function bestFirst<C extends Candidate>(candidates: readonly C[]): C[] {
  const seen = new Set<string>();
  const sorted = candidates.toSorted((a, b) => b.logProbability - a.logProbability);
  return sorted.filter(({ text }) => !seen.has(text) && seen.add(text));
}

/** Adds a gain to each candidate's score, and ranks them again. */
export function reranked(candidates: readonly Candidate[], gainOf: (text: string) => number): Candidate[] {
  return bestFirst(
    candidates.map(({ text, logProbability }) => ({ text, logProbability: logProbability + gainOf(text) })),
  );
}

function joinings(heads: readonly Candidate[], tails: readonly Candidate[]): Candidate[] {
  return heads.flatMap((head) =>
    tails.map((tail) => ({
      text: head.text + tail.text,
      logProbability: head.logProbability + tail.logProbability,
    })),
  );
}

/** Without what pair lists seldom hold: Latin accents, Arabic vowel marks, the avagraha and the sign for om. */
function withPlainLetters(word: string): string {
  const bare = word.normalize('NFD').replace(/[\u0300-\u036f\u0640\u064b-\u0652ऽ]/g, '');
  return bare.replaceAll('ॐ', 'ओम').normalize('NFC');
}
