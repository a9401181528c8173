import { type Rewrite, rewritten } from '../rewrites.js';
import { romanise } from './romanise.js';

/** A doubled letter, and with it a long vowel, is a single one. */
const SINGLE: Rewrite = [/([a-z])\1+/g, '$1'];

const CONSONANTS: readonly Rewrite[] = [
  // From here on, c is च.
  [/c(?=[eiy])/g, 's'],
  [/c(?!c*h)|q/g, 'k'],
  [/x/g, 'ks'],
  [/z/g, 'j'],
  [/w/g, 'v'],
  [/ph/g, 'f'],
  [/(?<=[bcdfgjkpst])h+/g, ''],
  [/m(?=[bp])/g, 'n'],
];

const VOWELS: readonly Rewrite[] = [
  [/ee+/g, 'i'],
  [/oo+/g, 'u'],
  SINGLE,
  // A last nasal or breath: sapnon and sapno, yeh and ye.
  [/(?<=[aeiou])n$/, ''],
  [/(?<=[aeiou])h$/, ''],
  // Before h, a is heard as e: kehna and kahna.
  [/(?<=[^aeiou])ehe?(?=[^aeiou])/g, 'ah'],
  // Glides: gayi and gai, diya and dia, huwa and hua.
  [/(?<=[aeiou])y(?=[ei])|(?<=i)y|(?<=u)v(?=[ae])/g, ''],
  [/(?<=[^aeiou])y$/, 'i'],
  [/[ae][iy](?![aou])|ae/g, 'e'],
  [/[ao]u/g, 'o'],
  // Inside a word, Roman does not tell a from ā, and Devanagari does not tell a from silence.
  [/(?<=.)a(?=.)/g, ''],
  SINGLE,
];

/** Keys are cut at any place, so each letter must be one UTF-16 unit. */
const BEYOND_ONE_UNIT: Rewrite = [/[\u{10000}-\u{10ffff}]/gu, ''];

const FOLDS = [BEYOND_ONE_UNIT, ...CONSONANTS, ...VOWELS];

/** What the spellings of a word share in either script: `spno` for `sapno`, `sapnon` and `सपनों`. */
export function soundKey(word: string): string {
  return rewritten(romanise(word), FOLDS);
}
