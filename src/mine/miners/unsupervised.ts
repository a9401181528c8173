import { getOrCreate, groupBy, sum } from '../../collections.js';
import { InputError } from '../../errors.js';
import type { WordPair } from '../../formats/records.js';
import { seededRandom, shuffled } from '../../random.js';
import type { Reporting } from '../../reporting.js';
import { Aligner, type Shape } from '../../transliterate/align/aligner.js';

const DROPPED_PER_ROUND = 0.05;
/** After this many rounds, under 1% of the pairs are left. */
const MOST_ROUNDS = 100;
/** The search for the stopping round ends after this many rounds without gain. */
const PATIENCE = 4;
const FEWEST_PAIRS = 50;
/** Enough to learn two alphabets' correspondences from; a longer list is sampled. */
const MOST_TRAINING_PAIRS = 10_000;
/** Longer units would learn the endings of translations. */
// prettier-ignore
const SHAPES: readonly Shape[] = [[1, 1], [1, 0], [0, 1]];

/** Bounds the odds of a pair that the model of unrelated words cannot spell. */
const SUREST = 200;

type LogLikelihood = (pair: WordPair) => number;
/** ln of how much likelier a pair is as a transliteration than as two unrelated words. */
type LogOdds = (pair: WordPair) => number;

/** Keeps the transliterations, knowing nothing of either script (after Sajjad, Fraser and Schmid, 2011). */
export function mineUnsupervised<P extends WordPair>(pairs: readonly P[], { progress }: Reporting = {}): P[] {
  const [training, heldOut] = splitByBeginning(pairs);
  if (pairs.length < FEWEST_PAIRS || heldOut.length === 0) {
    const needed = `unsupervised mining needs at least ${FEWEST_PAIRS} varied pairs of aligned words`;
    throw new InputError(`${needed}, and this text gives ${pairs.length}`);
  }
  const unrelated = unrelatedModel(pairs);
  const rounds = stoppingRound(training, heldOut.slice(0, MOST_TRAINING_PAIRS), unrelated, { progress });
  let kept = [...pairs];
  for (let round = 1; round <= rounds; round++) {
    kept = withoutLeastLikely(kept, learnOdds(kept, unrelated));
    progress?.('Filtering, round', round, rounds);
  }
  return kept;
}

/** Two halves. Pairs that begin alike stay together, or a word's inflections would vouch for each other. */
export function splitByBeginning<P extends WordPair>(pairs: readonly P[]): [P[], P[]] {
  const families = groupBy(pairs, ({ source, target }) => `${source.slice(0, 2)}\t${target.slice(0, 2)}`);
  const halves: [P[], P[]] = [[], []];
  for (const family of shuffled([...families.values()], seededRandom(1))) {
    const smaller = halves[0].length <= halves[1].length ? halves[0] : halves[1];
    for (const pair of family) smaller.push(pair);
  }
  return halves;
}

/** The round that best explains the held-out pairs, as a mixture in which the share kept is transliterations. */
function stoppingRound(
  training: readonly WordPair[],
  heldOut: readonly WordPair[],
  unrelated: LogLikelihood,
  { progress }: Reporting,
): number {
  const sample = training.slice(0, MOST_TRAINING_PAIRS);
  let best = { round: 0, fit: -Infinity };
  let kept = sample;
  for (let round = 0; round <= MOST_ROUNDS && round <= best.round + PATIENCE && kept.length > 0; round++) {
    const logOdds = learnOdds(kept, unrelated);
    const share = kept.length / (sample.length + 1);
    const fit = sum(heldOut.map((pair) => Math.log(share * Math.exp(logOdds(pair)) + 1 - share)));
    if (fit > best.fit) best = { round, fit };
    kept = withoutLeastLikely(kept, logOdds);
    progress?.('Choosing when to stop, round', round);
  }
  return best.round;
}

function withoutLeastLikely<P extends WordPair>(pairs: readonly P[], logOdds: LogOdds): P[] {
  return pairs
    .map((pair) => ({ pair, score: logOdds(pair) / (pair.source.length + pair.target.length) }))
    .sort((a, b) => b.score - a.score || 0)
    .slice(0, Math.floor(pairs.length * (1 - DROPPED_PER_ROUND)))
    .map(({ pair }) => pair);
}

function learnOdds(pairs: readonly WordPair[], unrelated: LogLikelihood): LogOdds {
  const related = jointModel(pairs);
  return (pair) => {
    const logLikelihood = related(pair);
    return logLikelihood === -Infinity ? -Infinity : Math.min(logLikelihood - unrelated(pair), SUREST);
  };
}

/** The same kind of model, of words paired at random among those of like length. It knows all but the letters' links. */
function unrelatedModel(pairs: readonly WordPair[]): LogLikelihood {
  const byLength = shuffled(pairs, seededRandom(1)).sort((a, b) => a.source.length - b.source.length);
  const model = jointModel(
    byLength.map((pair, place) => ({ ...pair, target: byLength.at(place - 1)!.target })),
  );
  const known = new Map<WordPair, number>();
  return (pair) => getOrCreate(known, pair, () => model(pair));
}

function jointModel(pairs: readonly WordPair[]): LogLikelihood {
  const sample = shuffled(pairs, seededRandom(1)).slice(0, MOST_TRAINING_PAIRS);
  const aligner = Aligner.train(
    sample.map((pair) => ({ ...pair, count: 1 })),
    { shapes: SHAPES, iterations: 4 },
  );
  return (pair) => aligner.logLikelihood(pair);
}
