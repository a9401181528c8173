import { normaliseDevanagari } from '../../text/languages/devanagari.js';
import { wordSet } from '../../text/languages/rules.js';
import type { Script } from '../../text/script.js';
import { canonical } from '../../text/spelling.js';
import { toDevanagari } from '../letters/brahmic.js';

/**
 * A `phrase` is words of the source script, with single spaces or hyphens between them. A `mark` is punctuation that
 * scripts write differently. Numbers, addresses and words of other scripts are `foreign`.
 */
export interface Piece {
  readonly kind: 'phrase' | 'mark' | 'foreign' | 'other';
  readonly text: string;
}

/** Repeats are bounded, so that a line of any length neither overflows the stack nor takes quadratic time. */
const MANY = '{1,1000}';
const ADDRESS = String.raw`(?:https?://|www\.|[\w.+-]{1,64}@|[@#](?=[A-Za-z]))[!-~]{0,2000}[\w/]`;
const DOMAIN = String.raw`[\w.-]{1,64}\.(?:com|org|net|gov|edu|in|pk|bd)\b`;
const NUMBER = String.raw`\p{Nd}${MANY}(?:[.,]\p{Nd}${MANY}){0,100}ء?`;
/** Roman letters that are no word to pronounce: `M.S.`, `GDP`, `G20`, `2nd`. */
const ROMAN_CODE = String.raw`[A-Z]\.|[A-Z]{2,100}s?\b|[A-Za-z]{1,100}\d\w{0,100}|\d{1,100}[A-Za-z]\w{0,100}`;
const MARK = '(?<!\\.)\\.(?![.\\p{L}\\p{Nd}])|[।॥৷۔|?؟,،;؛]';
const SENTENCE_END = /^[.।॥৷۔|?؟]$/;

/** Titles, and the names of Roman letters as initials. Other Indic scripts are compared letter for letter. */
const ABBREVIATIONS = wordSet(
  `dr mr mrs ms prof smt st rs डॉ प्रो श्री पं स्व रु
   ए बी सी डी ई एफ जी एच आई जे के एल एम एन ओ पी क्यू आर एस टी यू वी डब्ल्यू एक्स वाई जेड`,
  normaliseDevanagari,
);

/** Cuts a line into sentences, and those into pieces. Joined again, the pieces are the line. */
export function sentenceSplitter(script: Script | undefined): (line: string) => Piece[][] {
  const [mixedCase, capitals] = [piecePattern(script, ROMAN_CODE), piecePattern(script, '(?!)')];
  return (line) => {
    const sentences: Piece[][] = [[]];
    const end = line.trimEnd().length;
    // In a line of capitals, they do not set acronyms apart.
    for (const match of line.matchAll(script === 'Latin' && !/[a-z]/.test(line) ? capitals : mixedCase)) {
      const { 0: text, index } = match;
      const sentence = sentences.at(-1)!;
      const abbreviates = text === '.' && index + 1 < end && endsInAbbreviation(sentence.at(-1));
      const kind = abbreviates ? 'other' : kindOf(match);
      sentence.push({ kind, text });
      if (text === '!' || (kind === 'mark' && SENTENCE_END.test(text))) sentences.push([]);
    }
    return sentences;
  };
}

function piecePattern(script: Script | undefined, code: string): RegExp {
  const letter = script ? String.raw`(?=\p{L})\p{Script=${script}}` : String.raw`(?!\p{Script=Latin})\p{L}`;
  // Marks, the tatweel and invisible joiners belong to the word they stand in.
  const word = String.raw`(?!${ADDRESS}|${DOMAIN}|${code})${letter}(?:['’]?${letter}|[\p{M}\u0640\u00ad\u200c\u200d]){0,1000}`;
  const foreignWord = String.raw`(?:(?!${letter})[\p{L}\p{M}])${MANY}`;
  const kinds = [
    `(?<phrase>${word}(?:[ -]${word}){0,100})`,
    `(?<foreign>${ADDRESS}|${DOMAIN}|${code}|${NUMBER}|${foreignWord})`,
    `(?<mark>${MARK})`,
  ];
  return new RegExp(`${kinds.join('|')}|.`, 'gsu');
}

function kindOf({ groups }: RegExpMatchArray): Piece['kind'] {
  return (['phrase', 'foreign', 'mark'] as const).find((kind) => groups![kind]) ?? 'other';
}

function endsInAbbreviation(piece: Piece | undefined): boolean {
  if (piece?.kind !== 'phrase') return false;
  const lastWord = piece.text.split(/[ -]/).at(-1)!;
  return ABBREVIATIONS.has(normaliseDevanagari(toDevanagari(canonical(lastWord))));
}
