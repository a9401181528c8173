import { getOrCreate, groupBy, sum } from '../../collections.js';
import { meanReciprocalRankAt, type Attempt } from '../../evaluate/transliteration/accuracy.js';
import type { WordPair } from '../../formats/records.js';
import { seededRandom, shuffled } from '../../random.js';
import type { Reporting } from '../../reporting.js';
import { editDistance } from '../../text/edit-distance.js';
import { dot, oddsAgainstBest } from '../scores.js';
import { minimiseError, type Hypothesis, type Lists } from './mert.js';
import { PhraseModel } from './phrase-model.js';

/** Source word → its right spellings. */
type TuningSet = ReadonlyMap<string, readonly string[]>;

const SEED = 1;
const HELD_OUT_SHARE = 0.15;
const MOST_HELD_OUT = 1500;
const CANDIDATES = 16;
/** The factors tried on the tuned weights: from a quarter to four. */
const SCALES = Array.from({ length: 33 }, (_, step) => 2 ** (step / 8 - 2));

/** Sets words aside for tuning. The rest share no word with them on either side, so that they are as new as real input. */
export function holdOut<Pair extends WordPair>(pairs: readonly Pair[]): { heldOut: TuningSet; rest: Pair[] } {
  const bySource = [...groupBy(pairs, ({ source }) => source)];
  const size = Math.min(Math.floor(bySource.length * HELD_OUT_SHARE), MOST_HELD_OUT);
  const chosen = shuffled(bySource, seededRandom(SEED)).slice(0, size);
  const heldOut = new Map(chosen.map(([source, own]) => [source, own.map(({ target }) => target)]));
  const targets = new Set([...heldOut.values()].flat());
  return { heldOut, rest: pairs.filter(({ target }) => !targets.has(target)) };
}

/** Decodes, adds the new hypotheses to those of earlier rounds, and minimises the error; gives the best weights tried. */
export function tuneWeights(
  start: PhraseModel,
  heldOut: TuningSet,
  rounds: number,
  { progress }: Reporting = {},
): readonly number[] {
  const random = seededRandom(SEED);
  const pool = new Map<string, Map<string, Hypothesis>>();
  let model = start;
  let best = { weights: model.weights, quality: decodeInto(pool, model, heldOut) };
  for (let round = 1; round <= rounds; round++) {
    const lists = [...pool.values()].map((hypotheses) => [...hypotheses.values()]);
    model = new PhraseModel(model.parts, calibrated(lists, minimiseError(lists, model.weights, random)));
    const quality = decodeInto(pool, model, heldOut);
    if (quality > best.quality) best = { weights: model.weights, quality };
    progress?.('Tuning weights, round', round, rounds);
  }
  return best.weights;
}

/** Gives the mean reciprocal rank, which is a steadier judge of a round than the first candidates alone. */
function decodeInto(
  pool: Map<string, Map<string, Hypothesis>>,
  model: PhraseModel,
  heldOut: TuningSet,
): number {
  const attempts: Attempt[] = [];
  for (const [word, references] of heldOut) {
    const spellings = model.search(word, CANDIDATES);
    attempts.push({ candidates: spellings.map(({ text }) => text), references });
    for (const spelling of spellings) {
      const features = model.featuresOf(spelling);
      const hypotheses = getOrCreate(pool, word, () => new Map<string, Hypothesis>());
      getOrCreate(hypotheses, features.join(), () => ({
        features,
        error: errorOf(spelling.text, references),
      }));
    }
  }
  return meanReciprocalRankAt(CANDIDATES, attempts);
}

/** 1 for a wrong word, and its share of wrong letters besides, which makes the error surface less flat. */
function errorOf(text: string, references: readonly string[]): number {
  if (references.includes(text)) return 0;
  return 1 + Math.min(...references.map((reference) => editDistance(text, reference) / reference.length));
}

/** The error does not depend on the weights' scale. This takes the one at which scores best serve as log-probabilities. */
function calibrated(lists: Lists, weights: readonly number[]): readonly number[] {
  const answerable = lists.filter((list) => list.some(({ error }) => error === 0));
  let best = { weights, fit: logLikelihood(answerable, weights) };
  for (const scale of SCALES) {
    const scaled = weights.map((weight) => weight * scale);
    const fit = logLikelihood(answerable, scaled);
    if (fit > best.fit) best = { weights: scaled, fit };
  }
  return best.weights;
}

/** Of the right hypotheses, when each list's scores are turned into probabilities. */
function logLikelihood(lists: Lists, weights: readonly number[]): number {
  const logShareRight = (list: readonly Hypothesis[]): number => {
    const masses = oddsAgainstBest(list.map(({ features }) => dot(features, weights)));
    return Math.log(sum(masses.filter((_, place) => list[place]!.error === 0)) / sum(masses));
  };
  return sum(lists.map(logShareRight));
}
