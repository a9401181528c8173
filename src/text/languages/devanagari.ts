import { type Rewrite, untilSettled } from '../rewrites.js';

const REWRITES: readonly Rewrite[] = [
  // The nukta and the visarga are written or left out at will.
  [/[\u093c\u0903\u093d\u0951-\u0954]/g, ''],
  [/\u0929/g, 'न'],
  [/\u0931/g, 'र'],
  [/\u0934/g, 'ळ'],
  // A vowel typed as the two glyphs it looks like.
  [/ा[ेॆ]/g, 'ो'],
  [/ाै/g, 'ौ'],
  [/ॅं/g, 'ं'],
  [/ाॅ|ॉ/g, 'ा'],
  [/[ॅॆ]/g, 'े'],
  [/ॊ/g, 'ो'],
  [/अा|ऑ/g, 'आ'],
  [/अो|आे|ऒ/g, 'ओ'],
  [/अौ|आै/g, 'औ'],
  [/[ऍऎ]/g, 'ए'],
  [/एे/g, 'ऐ'],
  // Every nasal before a consonant may be written as the anusvara.
  [/ँ|[ङञणन]्(?=[क-घच-झट-ढत-धप-भशषस])|म्(?=[प-भ])/g, 'ं'],
  [/ं([ा-ौ])/g, '$1ं'],
  [/(?<mark>[ंा-्])\k<mark>+/g, '$<mark>'],
  // The glide between vowels is optional: गयी and गई, लिये and लिए.
  [/(?<=[^्])यी/g, 'ई'],
  [/(?<=[^्])ये/g, 'ए'],
  [/(?<=.)्$/g, ''],
];

/** Folds the ways in which one Devanagari word is spelt. Vowel length stays, since suffixes depend on it. */
export const normaliseDevanagari = untilSettled(REWRITES);

const SHORT_VOWELS: Record<string, string> = { 'ी': 'ि', 'ू': 'ु', ई: 'इ', ऊ: 'उ' };

export function shortenVowels(word: string): string {
  return word.replace(/[ीूईऊ]/g, (vowel) => SHORT_VOWELS[vowel]!);
}
