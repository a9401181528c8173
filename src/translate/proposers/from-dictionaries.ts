import type { Dictionary, Sense } from '../dictionary/dictionary.js';
import type { QueryWord } from '../query-words.js';
import type { Proposal } from './proposal.js';

const TABLE_VOTE = 0.5;
const LATER_LEMMA_VOTE = 0.7;
const LATER_STEM_VOTE = 0.15;
const SHORTEST_PART = 3;

function votesOf(dictionary: Dictionary, senses: readonly Sense[], votes: number): Proposal[] {
  const trust = dictionary.kind === 'table' ? TABLE_VOTE : 1;
  return senses.map(({ text, weight }) => ({
    text,
    weight: weight * votes * trust,
    origin: dictionary.kind,
  }));
}

/**
 * Looks up a word or a run of words: by exact form, then by lemma, then by stem.
 * The first way that succeeds casts the dictionary's vote. Later ways add a little, since `building` is a verb too.
 */
export function lookUp(
  words: readonly QueryWord[],
  dictionary: Dictionary,
  inflections: boolean,
): Proposal[] {
  const spellings = words.map(({ normalised }) => normalised);
  const exact = dictionary.senses(spellings.join(' '));
  if (!inflections) return votesOf(dictionary, exact, 1);
  const byLemma = words
    .at(-1)!
    .lemmas.flatMap((lemma) => dictionary.senses(spellings.with(-1, lemma).join(' ')));
  const byStem = dictionary.sensesByStem(spellings.join(' '));
  return [
    ...votesOf(dictionary, exact, 1),
    ...votesOf(dictionary, byLemma, exact.length > 0 ? LATER_LEMMA_VOTE : 1),
    ...votesOf(dictionary, byStem, exact.length + byLemma.length > 0 ? LATER_STEM_VOTE : 1),
  ];
}

/** The two headwords that an unknown word is joined from, as even in length as they can be. */
export function splitCompound(
  word: string,
  dictionaries: readonly Dictionary[],
): [string, string] | undefined {
  const written = dictionaries.filter(({ kind }) => kind === 'dictionary');
  const splits: [string, string][] = [];
  for (let cut = SHORTEST_PART; cut <= word.length - SHORTEST_PART; cut++) {
    const [first, second] = [word.slice(0, cut), word.slice(cut)];
    const known =
      /^\p{L}/u.test(second) &&
      written.some((dictionary) => dictionary.senses(first).length > 0) &&
      written.some((dictionary) => dictionary.sensesByStem(second).length > 0);
    if (known) splits.push([first, second]);
  }
  const unevenness = ([first, second]: [string, string]): number => Math.abs(first.length - second.length);
  return splits.sort((a, b) => unevenness(a) - unevenness(b))[0];
}
