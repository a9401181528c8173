const REWRITES: readonly (readonly [RegExp, string])[] = [
  // The nukta and the visarga are written or left out at will.
  [/[\u093c\u0903\u093d\u0951-\u0954]/g, ''],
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

/** Most words need no rewrite, and one test says so. The letters added here hold a nukta that only NFD shows. */
const NEEDS_REWRITE = new RegExp(
  [...REWRITES.map(([{ source }]) => source), '[\u0929\u0931\u0934\u0958-\u095f]'].join('|'),
);

/** Folds the ways in which one Devanagari word is spelt. Vowel length stays, since suffixes depend on it. */
export function normaliseDevanagari(form: string): string {
  let word = form;
  // One repair can uncover another, as in अ + ा + े.
  while (NEEDS_REWRITE.test(word)) {
    word = REWRITES.reduce(
      (text, [pattern, replacement]) => text.replace(pattern, replacement),
      word.normalize('NFD'),
    ).normalize('NFC');
  }
  return word;
}

const SHORT_VOWELS: Record<string, string> = { 'ी': 'ि', 'ू': 'ु', ई: 'इ', ऊ: 'उ' };

export function shortenVowels(word: string): string {
  return word.replace(/[ीूईऊ]/g, (vowel) => SHORT_VOWELS[vowel]!);
}
