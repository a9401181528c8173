import { toDevanagari } from '../../transliterate/letters/brahmic.js';

/** Each code's letters. The rest are silent: short vowels, h, the virama and the nukta. */
const LETTERS_BY_CODE = {
  a: 'अआाऑॉइउऍॅاآأ',
  y: 'यईीएेऐैऎॆیيےۓى',
  v: 'वऊूओोऔौऒॊوؤ',
  k: 'कखکكقخ',
  g: 'गघگغ',
  c: 'चछچ',
  j: 'जझجزذضظژ',
  T: 'टठٹ',
  D: 'डढڈڑ',
  t: 'तथتطةۃ',
  d: 'दधد',
  p: 'पफپف',
  b: 'बभب',
  m: 'मم',
  n: 'नणङञऩंँنں',
  r: 'रऱऋॠृॄر',
  l: 'लळऴل',
  s: 'सशषسشصث',
};

const CODES = new Map(
  Object.entries(LETTERS_BY_CODE).flatMap(([code, letters]) =>
    Array.from(letters, (letter) => [letter, code]),
  ),
);

/** Where the scripts differ by convention. Urdu opens every vowel with an alif, and closes on ہ for a. */
const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/^(?=[ईएऐऎऊओऔऒ])/, 'अ'],
  [/(?<=.)[इउ]/g, ''],
  [/^ع/, 'ا'],
  [/(?<=[^اآوی])[ہهۂ]$/, 'ا'],
  [/ं(?=[प-भ])/g, 'म'],
];

/** An Indic Soundex: one code for a word's sounds, in any Brahmic script or Urdu's. It ignores spaces. */
export function soundexCode(phrase: string): string {
  const words = toDevanagari(phrase)
    .split(' ')
    .map((word) => SPELLINGS.reduce((text, [pattern, spelling]) => text.replace(pattern, spelling), word));
  return withoutRepeats(Array.from(words.join(''), (letter) => CODES.get(letter) ?? '').join(''));
}

const UNVOICED: Record<string, string> = { g: 'k', j: 'c', s: 'c', D: 'T', d: 't', b: 'p' };

/** For Tamil, which writes k and g with one letter, and so on. */
export function withoutVoicing(code: string): string {
  return withoutRepeats(Array.from(code, (sound) => UNVOICED[sound] ?? sound).join(''));
}

function withoutRepeats(code: string): string {
  return code.replace(/(.)\1+/g, '$1');
}
