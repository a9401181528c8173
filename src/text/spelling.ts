import { LIMITS } from '../limits.js';

/** ASCII, and Devanagari without a nukta or a digit: most text, and all of it canonical but for case. */
const ALREADY_PLAIN = /^[ -~\u0901-\u0939\u093e-\u094d]*$/;
/** The same without punctuation, and so already a word form but for case. */
const PLAIN_WORD = /^[\w\u0901-\u0939\u093e-\u094d]*$/;
const INVISIBLE = /[\u00ad\u200b-\u200f\u2060\ufeff]/g;
/** Arabic, Persian and the Indic blocks: each has its zero at a code point that ends in 0 or 6. */
const NATIVE_DIGIT = /(?=\p{Nd})[\u0660-\u06f9\u0966-\u0d6f]/gu;

/** Before Unicode gave them code points, chillus and khanda ta were a consonant, a virama and ZWJ. ന്റ is no chillu. */
const JOINED_LETTER = /(?:[ണരറലളക]്|ന്(?!\u200dറ)|ত্)\u200d/g;
// prettier-ignore
const ATOMIC_LETTERS: Record<string, string> = { ണ: 'ൺ', ന: 'ൻ', ര: 'ർ', റ: 'ർ', ല: 'ൽ', ള: 'ൾ', ക: 'ൿ', ত: 'ৎ' };
/** The tatweel only stretches a word. */
const TATWEEL = /\u0640/g;

export function asciiDigits(text: string): string {
  return text.replace(NATIVE_DIGIT, (digit) => {
    const code = digit.charCodeAt(0);
    return String((code & 0xf) - (code >= 0x0966 ? 6 : 0));
  });
}

/**
 * One encoding for one spelling: lower case, NFKC, ASCII digits, atomic chillus, nothing invisible.
 * Different spellings stay different, so this is the form that transliterators read and write.
 */
export function canonical(text: string): string {
  if (ALREADY_PLAIN.test(text)) return text.toLowerCase();
  const visible = text.replace(JOINED_LETTER, (joined) => ATOMIC_LETTERS[joined[0]!]!).replace(INVISIBLE, '');
  const composed = visible.normalize('NFKC').replace(TATWEEL, '').toLowerCase().normalize('NFKC');
  return asciiDigits(withPersianLetters(composed));
}

/** An Arabic keyboard has its own yeh and kaf, which look like those of Persian and Urdu inside a word. */
function withPersianLetters(text: string): string {
  return text.replace(/[\u0643\u0649\u064a]/g, (letter) => (letter === '\u0643' ? '\u06a9' : '\u06cc'));
}

/** A token's canonical spelling, without its inner punctuation: `ms` for `M.S.`, `india` for `India's`. */
export function wordForm(token: string): string {
  if (token.length <= LIMITS.wordLetters && PLAIN_WORD.test(token)) return token.toLowerCase();
  const form = canonical(token.slice(0, LIMITS.wordLetters).replace(/\p{Surrogate}$/u, ''));
  if (!/[.,'’ ]/.test(form)) return form;
  return /^\d/.test(form) ? form.replace(/[, ]/g, '') : form.replace(/['’]s$|[.'’ ]/g, '');
}
