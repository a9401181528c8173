import { InputError, UsageError } from '../errors.js';
import type { Qrels, Run } from '../formats/records.js';
import type { Reporting } from '../reporting.js';
import { evaluate, type Scores } from './evaluate.js';
import type { RankingOptions } from './retrieval/judged-ranking.js';
import { selectMeasures } from './retrieval/select-measures.js';
import { holmCorrection, pairedTTest, randomisationTest, TOLERANCE } from './significance.js';

/** The measures of every comparison: trec_eval's name → the usual one. */
export const MEASURE_TITLES: Readonly<Record<string, string>> = {
  map: 'MAP',
  ndcg: 'nDCG',
  recip_rank: 'MRR',
  ndcg_cut_5: 'nDCG@5',
  ndcg_cut_10: 'nDCG@10',
};
export const COMPARISON_DEFAULTS = { measure: 'map', trials: 100_000, seed: 1 };

export interface NamedRun {
  readonly name: string;
  readonly run: Run;
}

export interface ComparisonOptions extends RankingOptions, Reporting {
  /** What the percentage, the wins and the tests are about, by trec_eval's name. */
  readonly measure?: string;
  /** Of the randomisation test. */
  readonly trials?: number;
  readonly seed?: number;
}

export interface SystemScores {
  readonly name: string;
  /** `map`, `ndcg`, `recip_rank`, `ndcg_cut_5`, `ndcg_cut_10` and the compared measure. */
  readonly scores: Scores;
  /** The compared measure (average precision by default) for each of the comparison's `topics`. */
  readonly perTopic: readonly number[];
}

/** Two-sided. `corrected` is by Holm's method, over all the systems of the comparison. */
export interface Significance {
  readonly p: number;
  readonly corrected: number;
}

export interface SystemComparison extends SystemScores {
  /** 100 for as good as the baseline; null if the baseline scores 0. */
  readonly percentOfBaseline: number | null;
  readonly won: number;
  readonly tied: number;
  readonly lost: number;
  readonly tTest: Significance;
  readonly randomisation: Significance;
}

export interface Comparison {
  readonly measure: string;
  readonly trials: number;
  readonly seed: number;
  /** Every judged topic, in the order of the qrels. */
  readonly topics: readonly string[];
  readonly baseline: SystemScores;
  readonly systems: readonly SystemComparison[];
}

/** Sets systems against a baseline over all judged topics. A topic without results counts as 0. */
export function compareRuns(
  qrels: Qrels,
  baselineRun: NamedRun,
  runs: readonly NamedRun[],
  options: ComparisonOptions = {},
): Comparison {
  const { trials = COMPARISON_DEFAULTS.trials, seed = COMPARISON_DEFAULTS.seed } = options;
  const measure = singleMeasure(options.measure ?? COMPARISON_DEFAULTS.measure);
  const baseline = scoreRun(qrels, baselineRun, measure, options);
  const others = runs.map((run) => scoreRun(qrels, run, measure, options));
  const differences = others.map(({ perTopic }) =>
    perTopic.map((value, topic) => value - baseline.perTopic[topic]!),
  );
  const tTests = withCorrection(differences.map(pairedTTest));
  const randomisations = withCorrection(differences.map((values) => randomisationTest(values, trials, seed)));
  const reference = baseline.scores[measure]!;

  const systems = others.map((system, position) => {
    const won = differences[position]!.filter((difference) => difference >= TOLERANCE).length;
    const lost = differences[position]!.filter((difference) => difference <= -TOLERANCE).length;
    return {
      ...system,
      percentOfBaseline: reference > 0 ? (100 * system.scores[measure]!) / reference : null,
      won,
      tied: qrels.size - won - lost,
      lost,
      tTest: tTests[position]!,
      randomisation: randomisations[position]!,
    };
  });
  return { measure, trials, seed, topics: [...qrels.keys()], baseline, systems };
}

function singleMeasure(request: string): string {
  const [measure, ...more] = selectMeasures([request]);
  if (measure?.kind === 'mean' && more.length === 0) return measure.name;
  throw new UsageError(
    `runs are compared on one averaged measure, such as map, recip_rank or ndcg_cut.10, not "${request}"`,
  );
}

function scoreRun(
  qrels: Qrels,
  { name, run }: NamedRun,
  measure: string,
  options: ComparisonOptions,
): SystemScores {
  try {
    const { topics, summary } = evaluate(qrels, run, {
      ...options,
      measures: [...Object.keys(MEASURE_TITLES), measure],
      warn: (message) => options.warn?.(`${name}: ${message}`),
    });
    return {
      name,
      scores: summary,
      perTopic: Array.from(qrels.keys(), (topic) => topics.get(topic)![measure]!),
    };
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${name}: ${error.message}`) : error;
  }
}

function withCorrection(pValues: number[]): Significance[] {
  return holmCorrection(pValues).map((corrected, position) => ({ p: pValues[position]!, corrected }));
}
