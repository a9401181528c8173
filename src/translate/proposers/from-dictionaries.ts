import type { Dictionary, Sense } from '../dictionary/dictionary.js';
import type { QueryWord } from '../query-words.js';
import { type Proposal, scaled } from './proposal.js';

const TABLE_VOTE = 0.5;
const LATER_LEMMA_VOTE = 0.35;
const LATER_STEM_VOTE = 0.15;
const SHORTEST_PART = 3;

export interface LookUp {
  readonly senses: Proposal[];
  /** A written dictionary has the word or its lemma. A shared stem, or a table's word, is only a guess. */
  readonly isKnown: boolean;
}

function votesOf(
  dictionaries: readonly Dictionary[],
  sensesIn: (dictionary: Dictionary) => Sense[],
): Proposal[] {
  return dictionaries.flatMap((dictionary) => {
    const trust = dictionary.kind === 'table' ? TABLE_VOTE : 1;
    return sensesIn(dictionary).map(({ text, weight }) => ({
      text,
      weight: weight * trust,
      origin: dictionary.kind,
    }));
  });
}

/**
 * Looks up a word or a run of words: by exact form, then by lemma, then by stem.
 * The first way that succeeds has the full vote. Later ways add a little, since `building` is a verb too.
 */
export function lookUp(
  words: readonly QueryWord[],
  dictionaries: readonly Dictionary[],
  inflections: boolean,
): LookUp {
  const spellings = words.map(({ normalised }) => normalised);
  const lemmas = inflections ? words.at(-1)!.lemmas.map((lemma) => spellings.with(-1, lemma).join(' ')) : [];
  const exact = votesOf(dictionaries, (dictionary) => dictionary.senses(spellings.join(' ')));
  const byLemma = votesOf(dictionaries, (dictionary) => lemmas.flatMap((lemma) => dictionary.senses(lemma)));
  const byStem = inflections
    ? votesOf(dictionaries, (dictionary) => dictionary.sensesByStem(spellings.join(' ')))
    : [];

  const isWritten = ({ origin }: Proposal): boolean => origin === 'dictionary';
  const isKnown = exact.some(isWritten) || byLemma.some(isWritten);
  const senses = [
    ...exact,
    ...byLemma.map((sense) => scaled(sense, exact.some(isWritten) ? LATER_LEMMA_VOTE : 1)),
    ...byStem.map((sense) => scaled(sense, isKnown ? LATER_STEM_VOTE : 1)),
  ];
  return { senses, isKnown };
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
