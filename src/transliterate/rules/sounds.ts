import { indicLetter, indicPlace } from '../../text/letters.js';

/*
 * Rules see an Indic word as a row of sounds: bare consonants, and vowels as full letters. दीपक is द ई प अ क अ.
 * So one rule serves a vowel's sign and its letter, and the inherent vowel can have a rule of its own.
 */
const PLACE = { inherentVowel: 0x05, firstConsonant: 0x15, lastConsonant: 0x39, nukta: 0x3c, virama: 0x4d };
const SIGNS = { first: 0x3e, last: 0x4c, afterLetter: 0x38 };

const isSign = (place: number): boolean => place >= SIGNS.first && place <= SIGNS.last;
const isConsonant = (place: number): boolean => place >= PLACE.firstConsonant && place <= PLACE.lastConsonant;
const isVowelLetter = (place: number): boolean =>
  place >= PLACE.inherentVowel && place < PLACE.firstConsonant;

/** Whether the last letter is an Indic consonant, with or without a nukta. */
export function endsInConsonant(text: string): boolean {
  const place = indicPlace(text.slice(-1));
  return isConsonant(place) || place === PLACE.nukta;
}

/** The sounds of a part of a word. A consonant at its end stays bare. Other scripts pass unchanged. */
export function toSounds(text: string): string {
  let sounds = '';
  let previous = '';
  for (const letter of text) {
    const place = indicPlace(letter);
    if (isSign(place)) sounds += indicLetter(place - SIGNS.afterLetter, letter);
    else if (place === PLACE.nukta) sounds += letter;
    else if (place !== PLACE.virama)
      sounds += (place === PLACE.inherentVowel ? '' : inherentVowelOf(previous)) + letter;
    previous = letter;
  }
  return sounds;
}

export function soundsOfWord(word: string): string {
  // In a rule, कअ is one syllable. In a word, it is two.
  const letters = [...word].map((letter, at, all) =>
    letter === inherentVowelOf(all[at - 1] ?? '') ? letter + letter : letter,
  );
  return toSounds(letters.join('')) + inherentVowelOf(word);
}

/** The vowel that the last letter carries unwritten, if it is an Indic consonant. */
export function inherentVowelOf(text: string): string {
  return endsInConsonant(text) ? indicLetter(PLACE.inherentVowel, text.slice(-1)) : '';
}

/** The mark that takes that vowel away. */
export function viramaOf(text: string): string {
  return endsInConsonant(text) ? indicLetter(PLACE.virama, text.slice(-1)) : '';
}

/** How sounds are written at the start of a syllable. */
export function spelling(sounds: string): string {
  const letters = [...sounds];
  return letters
    .map((letter, at) => (endsInConsonant(letters[at - 1] ?? '') ? joined(letter) : letter))
    .join('');
}

/** How sounds are written after a bare consonant. A consonant may join it or not: Roman script shows no difference. */
export function spellingsAfterConsonant(sounds: string): string[] {
  const written = spelling(sounds);
  const attached = joined(written.slice(0, 1)) + written.slice(1);
  return isConsonant(indicPlace(sounds)) ? [attached, written] : [attached];
}

function joined(sound: string): string {
  const place = indicPlace(sound);
  if (place === PLACE.inherentVowel) return '';
  if (isVowelLetter(place)) return indicLetter(place + SIGNS.afterLetter, sound);
  return isConsonant(place) ? viramaOf(sound) + sound : sound;
}
