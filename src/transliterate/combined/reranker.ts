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
  /** P(word | spelling): the context model of the opposite direction. A thorough model has it, a quick one not. */
  readonly converse?: ContextModel;
  readonly frequencies: WordFrequencies;
  /** How the language's words are spelt. */
  readonly language: LetterModel;
  /** How the pairs' targets are spelt. Its weight comes out negative, which takes their bias out of `joint`. */
  readonly targets: LetterModel;
}

export interface Weights {
  /** Of the features that `propose` gives, to choose a shortlist. */
  readonly quick: readonly number[];
  /** Of those and what `shortlist` adds: the context models are too slow for every proposal. */
  readonly full: readonly number[];
}

export function untunedWeights({ converse }: Judges): Weights {
  return {
    quick: [0.6, 0.15, 1, 0.5, -0.4, 0.2],
    full: [0.3, 0.15, 1, 0.5, -0.3, 0.3, 0.3, ...(converse ? [0.3, 0] : [])],
  };
}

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
/** A thorough model works as if it were asked for at least this many candidates. */
const THOROUGH_DEPTH = 50;

const depthFor = ({ converse }: Judges, top: number): number =>
  converse ? Math.max(top, THOROUGH_DEPTH) : top;

/** The joint model's spellings. A second search looks for known words, unless a quick model's best is one. */
function search(
  { joint, frequencies, converse }: Judges,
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
  if (!converse && free[0] && frequencies.logGain(free[0].text) > 0) return free;
  return bestFirst([...free, ...within(KNOWN_WORDS_BEAM, frequencies.vocabulary)]);
}

export function propose(judges: Judges, word: string, top: number, vocabulary?: Vocabulary): Proposal[] {
  const { frequencies, language, targets } = judges;
  return search(judges, word, depthFor(judges, top), vocabulary).map((path) => {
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

/** The proposals that are best by the quick weights, each with the context models' scores as further features. */
export function shortlist(
  judges: Judges,
  word: string,
  ranked: readonly Proposal[],
  top: number,
): Proposal[] {
  const score = judges.context.scorer(word);
  return ranked.slice(0, depthFor(judges, top) + RUNNERS_UP).map((proposal) => {
    const symbols = stepsOf(proposal.path).map(({ symbol }) => symbol);
    const features = [...proposal.features, score(symbols)];
    if (judges.converse) {
      // The square lets frequency level off: the commonest words are seldom names.
      const squaredGain = judges.frequencies.logGain(proposal.text) ** 2 / 10;
      features.push(judges.converse.scorer(proposal.text)(symbols), squaredGain);
    }
    return { ...proposal, features };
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
