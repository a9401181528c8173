import { sum } from '../../collections.js';
import { ENGLISH } from '../../text/languages/english.js';
import type { LabellingMethod } from './labeller.js';
import { type Lexicon, typedForm } from './lexicon.js';

/*
 * A hidden Markov model with three states, in this order: a Hindi word, an English word borrowed into Hindi,
 * and a word of running English. Borrowings are seldom function words, so `to` in `movie to acchi thi` is Hindi.
 */
type PerState = readonly number[];

const FIRST: PerState = [0.45, 0.15, 0.4];
const NEXT: readonly PerState[] = [
  [0.8, 0.17, 0.03],
  [0.65, 0.3, 0.05],
  [0.08, 0.01, 0.91],
];
/** How much of its English frequency a word keeps as a borrowing. */
const BORROWED = { functionWord: 0.05, contentWord: 2 };
/** Capitals among small letters are more often an acronym than a Hindi word. */
const ACRONYM_LOG_ODDS = -4;
/** Keeps the likelihoods finite. */
const SUREST_LOG_ODDS = 30;

/** The default method: each word's frequency and spelling in both languages, weighed with its neighbours'. */
export function inContext(lexicon: Lexicon): LabellingMethod {
  return (words) => {
    const isShouted = !words.some((word) => /\p{Ll}/u.test(word));
    const likelihoods = words.map((word) => {
      const form = typedForm(word);
      const isAcronym = !isShouted && /^[A-Z.]{2,}$/.test(word);
      const logOdds = lexicon.logOdds(form) + (isAcronym ? ACRONYM_LOG_ODDS : 0);
      const borrowed = ENGLISH.stopWords.has(form) ? BORROWED.functionWord : BORROWED.contentWord;
      return [Math.exp(Math.min(logOdds, SUREST_LOG_ODDS)), borrowed, 1];
    });
    return posteriors(likelihoods).map(([hindi]) => hindi!);
  };
}

/** The forward-backward algorithm: the probability of each state at each word, given all the words. */
function posteriors(likelihoods: readonly PerState[]): PerState[] {
  const forward: PerState[] = [];
  for (const likelihood of likelihoods) {
    const before = forward.at(-1);
    const prior = before
      ? FIRST.map((_, state) => sum(NEXT.map((row, from) => before[from]! * row[state]!)))
      : FIRST;
    forward.push(normalised(times(prior, likelihood)));
  }
  let backward: PerState = FIRST.map(() => 1);
  for (let word = likelihoods.length - 1; word >= 0; word--) {
    forward[word] = normalised(times(forward[word]!, backward));
    const ahead = times(likelihoods[word]!, backward);
    backward = normalised(NEXT.map((row) => sum(times(row, ahead))));
  }
  return forward;
}

function times(first: PerState, second: PerState): PerState {
  return first.map((value, state) => value * second[state]!);
}

function normalised(values: PerState): PerState {
  const total = sum(values);
  return values.map((value) => value / total);
}
