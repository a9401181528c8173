import type { Vocabulary } from '../../text/vocabulary.js';
import { beamWidth, stepsOf, type Path } from '../beam-search.js';
import { bestFirst, DEFAULT_TOP } from '../decoder.js';
import type { JointModel, UnitStep } from '../joint/joint-model.js';
import type { LetterModel } from '../letter-model.js';
import type { Candidate } from '../transliterator.js';
import type { WordFrequencies } from '../word-frequencies.js';
import type { ContextModel } from './context-model.js';
import { weigh } from './log-linear.js';

/** The models that judge a spelling in one direction. */
export interface Judges {
  readonly joint: JointModel;
  readonly context: ContextModel;
  readonly frequencies: WordFrequencies;
  /** How the language's words are spelt. */
  readonly language: LetterModel;
  /** How the pairs' targets are spelt. Its weight comes out negative, which takes their bias out of `joint`. */
  readonly targets: LetterModel;
}

export interface Weights {
  /** Of the features that `propose` gives, to choose a shortlist. */
  readonly quick: readonly number[];
  /** Of those and the context model, which is too slow for every proposal. */
  readonly full: readonly number[];
}

export const UNTUNED: Weights = {
  quick: [0.6, 0.15, 1, 0.5, -0.4, 0.2],
  full: [0.3, 0.15, 1, 0.5, -0.3, 0.3, 0.3],
};

export interface Proposal extends Candidate {
  readonly path: Path<UnitStep>;
  readonly features: readonly number[];
}

const FREE_BEAM = { width: 12, margin: 8 };
const KNOWN_WORDS_BEAM = { width: 10, margin: 9 };
/** The caller's vocabulary may hold only an unlikely spelling of a name, so this search looks further. */
const HELD_BEAM = { width: 24, margin: 14 };
/** How many more candidates than were asked for get the full score. */
const RUNNERS_UP = 2;

/** The joint model's spellings. If the best is no known word, a second search looks for those that are. */
function search(
  { joint, frequencies }: Judges,
  word: string,
  top: number,
  vocabulary?: Vocabulary,
): Path<UnitStep>[] {
  const within = ({ width, margin }: typeof FREE_BEAM, words?: Vocabulary) =>
    joint.search(word, {
      width: beamWidth(width, 2 * top),
      margin: margin + Math.max(Math.log2(top / DEFAULT_TOP), 0),
      vocabulary: words,
    });
  if (vocabulary) return within(HELD_BEAM, vocabulary);
  const free = within(FREE_BEAM);
  if (free[0] && frequencies.logGain(free[0].text) > 0) return free;
  return bestFirst([...free, ...within(KNOWN_WORDS_BEAM, frequencies.vocabulary)]);
}

export function propose(judges: Judges, word: string, top: number, vocabulary?: Vocabulary): Proposal[] {
  const { frequencies, language, targets } = judges;
  return search(judges, word, top, vocabulary).map((path) => {
    const { text, logProbability } = path;
    const gain = frequencies.logGain(text);
    const features = [
      logProbability,
      gain,
      Math.sign(gain),
      language.scoreWord(text),
      targets.scoreWord(text),
      text.length,
    ];
    return { text, logProbability, path, features };
  });
}

/** The proposals that are best by the quick weights, each with the context model's score as one more feature. */
export function shortlist(
  judges: Judges,
  word: string,
  ranked: readonly Proposal[],
  top: number,
): Proposal[] {
  const score = judges.context.scorer(word);
  return ranked.slice(0, top + RUNNERS_UP).map((proposal) => {
    const symbols = stepsOf(proposal.path).map(({ symbol }) => symbol);
    return { ...proposal, features: [...proposal.features, score(symbols)] };
  });
}

/** `counts` says how often the word is known to be spelt each way. Held-out words have none, so it is not tuned. */
export function rank(
  proposals: readonly Proposal[],
  weights: readonly number[],
  counts?: ReadonlyMap<string, number>,
): Proposal[] {
  return proposals
    .map(({ text, path, features }) => {
      const logProbability = weigh(weights, features) + Math.log1p(counts?.get(text) ?? 0);
      return { text, logProbability, path, features };
    })
    .sort((a, b) => b.logProbability - a.logProbability);
}
