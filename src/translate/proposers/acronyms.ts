import { normaliseDevanagari } from '../../text/languages/devanagari.js';
import type { Script } from '../../text/script.js';
import type { QueryWord } from '../query-words.js';

/** The names of the letters a to z in Devanagari, the usual spelling first. */
const LETTER_NAMES = `ए बी सी डी ई एफ जी एच आई/आय जे के एल एम एन ओ पी क्यू आर एस टी यू वी
  डब्ल्यू/डब्लू/डबल्यू एक्स वाई/वाय जेड/जैड`
  .split(/\s+/)
  .map((names) => names.split('/'));

const LETTER_OF = new Map(
  LETTER_NAMES.flatMap((names, index) =>
    names.map((name) => [normaliseDevanagari(name), String.fromCharCode(0x61 + index)] as const),
  ),
);
const LETTER_NAME = new RegExp([...LETTER_OF.keys()].sort((a, b) => b.length - a.length).join('|'), 'gy');

const LONGEST_ACRONYM = 6;
/** An unknown word this short may be an acronym typed in lower case. */
const LONGEST_UNMARKED_ACRONYM = 4;

/** The Roman letters that a normalised word consists of or spells out: `bjp` for bjp and for बीजेपी. */
function lettersOf(word: string): string | undefined {
  if (/^[a-z]+$/.test(word)) return word;
  const names = word.match(LETTER_NAME);
  return names?.join('') === word ? names.map((name) => LETTER_OF.get(name)).join('') : undefined;
}

/** The letters of a word that may be an acronym. Capitals mark a Roman one; letter names give a Devanagari one away. */
export function lettersOfAcronym(
  { typed, normalised }: QueryWord,
  isInDictionary: boolean,
): string | undefined {
  const letters = lettersOf(normalised);
  if (letters !== normalised) return letters;
  if (/^[A-Z.]+$/.test(typed)) return letters.length <= LONGEST_ACRONYM ? letters : undefined;
  return !isInDictionary && letters.length <= LONGEST_UNMARKED_ACRONYM ? letters : undefined;
}

/** The letters of words that are one letter each, as in वाई एस आर. */
export function initialsOf(words: readonly QueryWord[]): string | undefined {
  const letters = words.map(({ normalised }) => lettersOf(normalised));
  const areInitials =
    letters.every((letter) => letter?.length === 1) && words.some((word) => !word.isStopWord);
  return areInitials ? letters.join('') : undefined;
}

/** The letters written joined and apart, as `ysr` and `y s r`; nothing in a script whose letter names we lack. */
export function spellLetters(letters: string, script: Script | undefined): string[] {
  if (script !== 'Latin' && script !== 'Devanagari') return [];
  const spelt = Array.from(letters, (letter) =>
    script === 'Latin' ? letter : LETTER_NAMES[letter.charCodeAt(0) - 0x61]![0]!,
  );
  return spelt.length === 1 ? spelt : [spelt.join(''), spelt.join(' ')];
}
