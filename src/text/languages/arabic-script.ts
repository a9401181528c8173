import type { Rewrite } from '../rewrites.js';

/** What Urdu and Persian writers put in or leave out at will. */
export const OPTIONAL_SIGNS: readonly Rewrite[] = [
  // Vowel marks, honorifics, Quranic signs and the hamza that stands alone.
  [/[\u0610-\u061a\u0621\u064b-\u065f\u0670\u06d6-\u06ed]/g, ''],
  // Alef with a hamza or a wasla.
  [/[\u0623\u0625\u0671]/g, 'ا'],
];
