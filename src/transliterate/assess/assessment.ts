import { groupBy, unique } from '../../collections.js';
import { InputError } from '../../errors.js';
import type { Attempt } from '../../evaluate/transliteration/accuracy.js';
import { commonestErrors, type CommonError } from '../../evaluate/transliteration/errors.js';
import {
  DEEPEST_RANK,
  scoreAttempts,
  type TransliterationScores,
} from '../../evaluate/transliteration/scores.js';
import type { WordPair } from '../../formats/records.js';
import type { Transliterator } from '../transliterator.js';

export interface AssessOptions {
  /** Splits the words by their origin. */
  readonly originOf?: (source: string) => string;
  /** Splits the words by whether one of their references is in this vocabulary. */
  readonly knownWords?: { has(word: string): boolean };
}

export interface Assessment {
  /** Each distinct source word counts once, and any of its targets is right. */
  readonly perWord: TransliterationScores;
  /** Each pair counts once, whatever its count, and only its own target is right. */
  readonly perLine: TransliterationScores;
  /** Per word: by origin, then `in vocabulary` and `out of vocabulary`. A split with no word is left out. */
  readonly splits: Readonly<Record<string, TransliterationScores>>;
  /** How many words got no candidate. They count as wrong. */
  readonly unanswered: number;
  /** Commonest first. */
  readonly errors: readonly CommonError[];
}

/** Source word → its candidates, best first. */
export type Answers = ReadonlyMap<string, readonly string[]>;

interface WordAttempt extends Attempt {
  readonly source: string;
}

/** Measures a transliterator on pairs in canonical spelling, as `readPairs` gives them. */
export async function assessTransliterator(
  transliterator: Transliterator,
  pairs: readonly WordPair[],
  options: AssessOptions = {},
): Promise<Assessment> {
  return assessAnswers(await answersOf(transliterator, pairs), pairs, options);
}

export async function answersOf(
  transliterator: Transliterator,
  pairs: readonly WordPair[],
): Promise<Answers> {
  const answer = async (word: string): Promise<[string, string[]]> => {
    const candidates = await transliterator.transliterate(word, { top: DEEPEST_RANK });
    return [word, candidates.map(({ text }) => text)];
  };
  return new Map(await Promise.all(unique(pairs.map(({ source }) => source)).map(answer)));
}

export function assessAnswers(
  answers: Answers,
  pairs: readonly WordPair[],
  options: AssessOptions,
): Assessment {
  if (pairs.length === 0) throw new InputError('there are no pairs to measure on');
  const words = attemptsByWord(answers, pairs);
  const lines = pairs.map(({ source, target }) => ({
    candidates: answers.get(source)!,
    references: [target],
  }));
  return {
    perWord: scoreAttempts(words),
    perLine: scoreAttempts(lines),
    splits: Object.fromEntries(split(words, options).map(([name, part]) => [name, scoreAttempts(part)])),
    unanswered: words.filter(({ candidates }) => candidates.length === 0).length,
    errors: commonestErrors(words),
  };
}

export function attemptsByWord(answers: Answers, pairs: readonly WordPair[]): WordAttempt[] {
  return Array.from(
    groupBy(pairs, ({ source }) => source),
    ([source, same]) => ({
      source,
      candidates: answers.get(source)!,
      references: unique(same.map(({ target }) => target)),
    }),
  );
}

function split(
  words: readonly WordAttempt[],
  { originOf, knownWords }: AssessOptions,
): [string, Attempt[]][] {
  const by = (nameOf: (word: WordAttempt) => string) =>
    [...groupBy(words, nameOf)].sort(([a], [b]) => a.localeCompare(b, 'en'));
  const isKnown = ({ references }: Attempt) => references.some((reference) => knownWords?.has(reference));
  return [
    ...(originOf ? by(({ source }) => `${originOf(source)} origin`) : []),
    ...(knownWords ? by((word) => (isKnown(word) ? 'in vocabulary' : 'out of vocabulary')) : []),
  ];
}
