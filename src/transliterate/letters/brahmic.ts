import { BRAHMIC_SCRIPTS, type Script } from '../../text/script.js';

const DEVANAGARI = 0x900;
const BLOCK_SIZE = 0x80;
const BRAHMIC: readonly (Script | undefined)[] = BRAHMIC_SCRIPTS;

/** Letters with no Devanagari letter at their place. */
// prettier-ignore
const PECULIAR: Record<string, string> = {
  ৎ: 'त्', ৰ: 'र', ৱ: 'व', 'ੰ': 'ं', ੜ: 'ड़', ୟ: 'य', ୱ: 'व', ஃ: '',
  ൺ: 'ण्', ൻ: 'न्', ർ: 'र्', ൽ: 'ल्', ൾ: 'ळ्', ൿ: 'क्', 'ൗ': 'ौ',
};
/** Gurmukhi's addak, once moved to the Devanagari block. It doubles the next consonant. */
const ADDAK = /\u0971(.?)/g;

/** Letters that Unicode has but ordinary writing does not use. */
const UNUSED = /[\u0b82\u0b83\u0bb6\u0c01\u0c3c\u0c81\u0cbc\u0d01\u0d3c\u0a03\u0abc]/;

/** What to write for a letter that a script lacks. The substitute may itself be lacking. */
// prettier-ignore
const SUBSTITUTES: Record<string, string> = {
  ख: 'क', ग: 'क', घ: 'ग', छ: 'च', झ: 'ज', ठ: 'ट', ड: 'ट', ढ: 'ड', थ: 'त', द: 'त', ध: 'द', फ: 'प', ब: 'प', भ: 'ब',
  व: 'ब', श: 'ष', ष: 'स़', ळ: 'ल', ऴ: 'ळ', ऱ: 'र', ऩ: 'न', ऋ: 'रि', 'ृ': '्रि', 'ँ': 'ं', 'ं': 'न्',
  ऑ: 'आ', 'ॉ': 'ा', ऍ: 'ए', 'ॅ': 'े', ऎ: 'ए', 'ॆ': 'े', ऒ: 'ओ', 'ॊ': 'ो',
};

export function isBrahmic(script: Script | undefined): script is Script {
  return BRAHMIC.includes(script);
}

/** Text of any Brahmic script, letter for letter in Devanagari. Other characters stay as they are. */
export function toDevanagari(text: string): string {
  return text
    .replace(/[\u0980-\u0d7f]/g, (letter) => PECULIAR[letter] ?? movedTo(DEVANAGARI, letter))
    .replace(ADDAK, '$1्$1');
}

/** Devanagari letters in another Brahmic script, each as the nearest that it has, or left out if it has none. */
export function fromDevanagari(letters: string, script: Script): string {
  const block = DEVANAGARI + BLOCK_SIZE * BRAHMIC.indexOf(script);
  return letters.replace(/[\u0900-\u097f]/g, (letter) => {
    const counterpart = movedTo(block, letter);
    const exists = /[\p{L}\p{M}]/u.test(counterpart) && !UNUSED.test(counterpart);
    return exists ? counterpart : fromDevanagari(SUBSTITUTES[letter] ?? '', script);
  });
}

function movedTo(block: number, letter: string): string {
  return String.fromCharCode(block + (letter.charCodeAt(0) % BLOCK_SIZE));
}
