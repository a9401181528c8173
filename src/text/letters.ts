/** Devanagari to Malayalam: nine Unicode blocks of one layout, so a letter's place in its block says what it is. */
const INDIC = { first: 0x0900, last: 0x0d7f, block: 0x80 };
/** Roman vowels, and the Arabic letters and marks that write vowels. */
const VOWEL = /^[aeiouæøœ\u0627\u0648\u0649\u064a\u064b-\u0650\u06cc\u06d2]/;

/** A letter's place in its Indic block, where क, ক and క all stand at 0x15; -1 for any other script. */
export function indicPlace(letter: string): number {
  const code = letter.charCodeAt(0);
  return code >= INDIC.first && code <= INDIC.last ? code % INDIC.block : -1;
}

/** The letter at that place in the block of another. */
export function indicLetter(place: number, ofBlock: string): string {
  return String.fromCharCode(ofBlock.charCodeAt(0) - indicPlace(ofBlock) + place);
}

/** A vowel letter or vowel sign of a Roman, Arabic or Indic script. */
export function isVowel(letter: string): boolean {
  const place = indicPlace(letter);
  if (place < 0) return VOWEL.test(letter.normalize('NFD'));
  return (place >= 0x04 && place <= 0x14) || (place >= 0x3e && place <= 0x4c);
}

/** A word without its vowels and marks. */
export function consonantsOf(word: string): string {
  return [...word].filter((letter) => /\p{L}/u.test(letter) && !isVowel(letter)).join('');
}
