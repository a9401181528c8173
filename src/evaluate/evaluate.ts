import { mean, sum } from '../collections.js';
import { compareBytes } from '../formats/hit-order.js';
import type { Qrels, Run } from '../formats/records.js';
import type { Reporting } from '../reporting.js';
import { judgeRanking, type RankingOptions } from './retrieval/judged-ranking.js';
import type { Measure } from './retrieval/measures.js';
import { selectMeasures } from './retrieval/select-measures.js';
import { coverageWarnings } from './retrieval/topic-coverage.js';

const DEFAULT_MEASURES = ['official', 'ndcg', 'ndcg_cut', 'map_cut', 'recall', 'success'];
/** Keeps one topic at 0 from taking a geometric mean to 0. */
const GEOMETRIC_FLOOR = 0.00001;

export interface EvaluationOptions extends RankingOptions, Reporting {
  /** As for trec_eval's -m. By default its own measures, with ndcg, ndcg_cut, map_cut, recall and success. */
  readonly measures?: readonly string[];
}

/** Values by the names that trec_eval prints, such as `map` and `ndcg_cut_10`. */
export type Scores = Readonly<Record<string, number>>;

export interface Evaluation {
  /** Every judged topic, in the order of its id's bytes. */
  readonly topics: ReadonlyMap<string, Scores>;
  readonly summary: Scores;
}

/**
 * Scores a run as `trec_eval -c` does: a judged topic without results counts as 0, so that a system gains nothing
 * by failing on a query. Such topics, and those without judgments, are named in a warning.
 */
export function evaluate(qrels: Qrels, run: Run, options: EvaluationOptions = {}): Evaluation {
  const measures = selectMeasures(options.measures ?? DEFAULT_MEASURES);
  for (const warning of coverageWarnings(qrels, run)) options.warn?.(warning);
  const topics = new Map<string, Scores>();
  for (const topic of [...qrels.keys()].sort(compareBytes)) {
    const ranking = judgeRanking(run.get(topic) ?? [], qrels.get(topic)!, options);
    const scores: Record<string, number> = {};
    for (const measure of measures) {
      if (measure.kind !== 'text' && measure.kind !== 'run') scores[measure.name] = measure.score(ranking);
    }
    topics.set(topic, scores);
  }
  const totals = measures.flatMap((measure) => {
    const total = summarise(
      measure,
      Array.from(topics.values(), (scores) => scores[measure.name]!),
    );
    return total === undefined ? [] : [[measure.name, total] as const];
  });
  return { topics, summary: Object.fromEntries(totals) };
}

function summarise({ name, kind }: Measure, values: number[]): number | undefined {
  if (kind === 'mean') return mean(values);
  if (kind === 'count') return sum(values);
  if (kind === 'geometric')
    return Math.exp(mean(values.map((value) => Math.log(Math.max(value, GEOMETRIC_FLOOR)))));
  return name === 'num_q' ? values.length : undefined;
}
