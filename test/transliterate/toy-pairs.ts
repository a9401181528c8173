const CONSONANTS = { क: 'k', ख: 'kh', म: 'm', ल: 'l', न: 'n', र: 'r', स: 's' };
const VOWELS = { '': 'a', 'ि': 'i', 'ु': 'u', 'ो': 'o' };

const SYLLABLES = Object.entries(CONSONANTS).flatMap(([consonant, sound]) =>
  Object.entries(VOWELS).map(([sign, vowel]) => [consonant + sign, sound + vowel]),
);

/** Every word of two syllables in a small, regular Hindi. */
export const TOY_PAIRS = SYLLABLES.flatMap((first) =>
  SYLLABLES.map((second) => ({ source: first[0] + second[0], target: first[1] + second[1], count: 1 })),
);

export const TOY_TSV = TOY_PAIRS.map(({ source, target }) => `${source}\t${target}\n`).join('');

export async function spellings(transliterator, word, options?) {
  return (await transliterator.transliterate(word, options)).map(({ text }) => text);
}
