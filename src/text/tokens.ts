/** A word as it stands in a text, at [start, end) in UTF-16 units. */
export interface Token {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

const LETTER = String.raw`[\p{L}\p{M}\p{Nd}]`;
/** Soft hyphen, ZWNJ, ZWJ, word joiner and U+FEFF shape a word without ending it. */
const JOINERS = String.raw`[\u00ad\u200c\u200d\u2060\ufeff]+`;
const LATIN_APOSTROPHE = String.raw`(?<=\p{Script=Latin}\p{M}?)['’](?=\p{Script=Latin})`;

const INITIALS = String.raw`[A-Za-z](?:\.[A-Za-z](?!${LETTER}))+`;
const NUMBER = String.raw`(?:\p{Nd}{1,3}(?:,\p{Nd}{2,3}){0,8},\p{Nd}{3}(?!\p{Nd})(?:\.\p{Nd}+)?|\p{Nd}+\.\p{Nd}+)`;
const WORD = String.raw`[\p{L}\p{Nd}]${LETTER}*(?:(?:${JOINERS}|${LATIN_APOSTROPHE})${LETTER}+)*`;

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
