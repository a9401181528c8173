import { formatFixed } from '../formats/numbers.js';
import type { Qrels, Run } from '../formats/records.js';
import { evaluate, type EvaluationOptions } from './evaluate.js';
import { judgeRanking } from './retrieval/judged-ranking.js';
import type { Measure } from './retrieval/measures.js';
import { selectMeasures } from './retrieval/select-measures.js';

export interface TrecReportOptions extends EvaluationOptions {
  /** The run's name, printed as `runid`. */
  readonly tag: string;
  /** trec_eval's -q. */
  readonly perTopic?: boolean;
  /** trec_eval's -n. */
  readonly withoutSummary?: boolean;
}

/** The lines that trec_eval prints. */
export function trecReport(qrels: Qrels, run: Run, options: TrecReportOptions): string[] {
  const requests = options.measures ?? ['official'];
  const measures = selectMeasures(requests);
  const { topics, summary } = evaluate(qrels, run, { ...options, measures: requests });
  const lines: string[] = [];
  const add = ({ name }: Measure, topic: string, value: string): number =>
    lines.push(`${name.padEnd(22)}\t${topic}\t${value}`);

  for (const [topic, scores] of options.perTopic ? topics : []) {
    for (const measure of measures) {
      if (measure.kind === 'text') {
        const ranking = judgeRanking(run.get(topic) ?? [], qrels.get(topic)!, options);
        add(measure, topic, `'${measure.score(ranking)}'`);
      } else if (measure.kind === 'mean' || measure.kind === 'count') {
        add(measure, topic, formatValue(measure, scores[measure.name]!));
      }
    }
  }
  for (const measure of options.withoutSummary ? [] : measures) {
    if (measure.name === 'runid') add(measure, 'all', options.tag);
    else if (measure.kind !== 'text') add(measure, 'all', formatValue(measure, summary[measure.name]!));
  }
  return lines;
}

function formatValue({ kind }: Measure, value: number): string {
  return kind === 'count' || kind === 'run' ? String(value) : formatFixed(value, 4);
}
