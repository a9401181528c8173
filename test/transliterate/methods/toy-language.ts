import { seededRandom } from '../../../src/random.js';

const CONSONANTS = { b: 'ब', c: 'क', d: 'द', l: 'ल', m: 'म', n: 'न', r: 'र', sh: 'श' };
const VOWELS = { a: '', e: 'े', i: 'ि', o: 'ो', u: 'ु' };

/** Words of open syllables. Two spellings depend on context: c is स before e and i, and a last a is long. */
export function toyPairs(count, seed = 1) {
  const random = seededRandom(seed);
  const pick = (table) => Object.entries(table)[Math.floor(random() * Object.keys(table).length)];
  return Array.from({ length: count }, () => {
    const pair = { source: '', target: '', count: 1 };
    for (let left = 2 + Math.floor(random() * 3); left > 0; left--) {
      const [[consonant, letter], [vowel, sign]] = [pick(CONSONANTS), pick(VOWELS)];
      pair.source += consonant + vowel;
      pair.target += consonant === 'c' && 'ei'.includes(vowel) ? 'स' : letter;
      pair.target += vowel === 'a' && left === 1 ? 'ा' : sign;
    }
    return pair;
  });
}

/** An aligned pair from `k:क a: m:म`. */
export function aligned(text) {
  const units = text.split(' ').map((unit) => ({ source: unit.split(':')[0], target: unit.split(':')[1] }));
  const side = (name) => units.map((unit) => unit[name]).join('');
  return { source: side('source'), target: side('target'), count: 1, units };
}
