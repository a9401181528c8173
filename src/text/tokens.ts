/** A word as it stands in a text, at [start, end) in UTF-16 units. */
export interface Token {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** Stands for `+`. Unbounded, a run of millions of letters would overflow the regular expression's stack. */
const MANY = '{1,1000}';

const LETTER = String.raw`[\p{L}\p{M}\p{Nd}]`;
const DIGITS = String.raw`\p{Nd}{1,100}`;
/** Soft hyphen, ZWNJ, ZWJ, word joiner and U+FEFF shape a word without ending it. */
const JOINERS = String.raw`[\u00ad\u200c\u200d\u2060\ufeff]${MANY}`;
const LATIN_APOSTROPHE = String.raw`(?<=\p{Script=Latin}\p{M}?)['’](?=\p{Script=Latin})`;

const INITIALS = String.raw`[A-Za-z](?:\.[A-Za-z](?!${LETTER}))${MANY}`;
const GROUPED_DIGITS = String.raw`\p{Nd}{1,3}(?:,\p{Nd}{2,3}){0,8},\p{Nd}{3}(?!\p{Nd})`;
const NUMBER = String.raw`${GROUPED_DIGITS}(?:\.${DIGITS})?|${DIGITS}\.${DIGITS}`;
const WORD = String.raw`(?!\p{M})${LETTER}${MANY}(?:(?:${JOINERS}|${LATIN_APOSTROPHE})${LETTER}${MANY}){0,100}`;

const TOKEN = new RegExp(`${INITIALS}|${NUMBER}|${WORD}`, 'gu');

/**
 * Splits a text at everything that is not a letter, mark or digit, so no character is ever query syntax.
 * `M.S.`, `1,00,000`, `3.14` and `India's` are one token each. No token holds white space.
 */
export function tokenize(text: string): Token[] {
  return Array.from(text.matchAll(TOKEN), ({ 0: word, index }) => ({
    text: word,
    start: index,
    end: index + word.length,
  }));
}

/** The tokens' texts alone. */
export function words(text: string): string[] {
  return text.match(TOKEN) ?? [];
}
