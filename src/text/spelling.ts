import { LIMITS } from '../limits.js';

const INVISIBLE = /[\u00ad\u200b-\u200f\u2060\ufeff]/g;
/** Arabic, Persian and the Indic blocks: each has its zero at a code point that ends in 0 or 6. */
const NATIVE_DIGIT = /(?=\p{Nd})[\u0660-\u06f9\u0966-\u0d6f]/gu;

export function asciiDigits(text: string): string {
  return text.replace(NATIVE_DIGIT, (digit) => {
    const code = digit.charCodeAt(0);
    return String((code & 0xf) - (code >= 0x0966 ? 6 : 0));
  });
}

/**
 * One encoding for one spelling: lower case, NFKC, ASCII digits, nothing invisible.
 * Different spellings stay different, so this is the form that transliterators read and write.
 */
export function canonical(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.toLowerCase();
  return asciiDigits(text.replace(INVISIBLE, '').normalize('NFKC').toLowerCase().normalize('NFKC'));
}

/** A token's canonical spelling, without its inner punctuation: `ms` for `M.S.`, `india` for `India's`. */
export function wordForm(token: string): string {
  const form = canonical(token.slice(0, LIMITS.wordLetters).replace(/\p{Surrogate}$/u, ''));
  if (!/[.,'’ ]/.test(form)) return form;
  return /^\d/.test(form) ? form.replace(/[, ]/g, '') : form.replace(/['’]s$|[.'’ ]/g, '');
}
