import { InputError } from '../errors.js';
import type { Qrels, ReadOptions } from './records.js';
import { readTrecRows, type TrecLayout } from './trec-rows.js';

const LAYOUTS = new Map([
  [3, { topic: 0, document: 1, value: 2 }],
  [4, { topic: 0, document: 2, value: 3 }],
]);

const QRELS: TrecLayout = {
  value: 'grade',
  isWhole: true,
  valueNames: ['relevance', 'rel', 'grade', 'label', 'judgment', 'judgement', 'relevant', 'score'],
  columns: (cells) => LAYOUTS.get(cells.findLastIndex(Boolean) + 1),
  expected: 'a judgment in four columns: topic, 0, document, grade',
  mistakenFor: { name: 'a run', width: 6 },
};

/** TREC qrels; or topic, document and grade as a table, as BEIR has them. */
export async function readQrels(path: string, options?: ReadOptions): Promise<Qrels> {
  const { values } = await readTrecRows(path, QRELS, options);
  if (values.size === 0) throw new InputError('holds no judgments', { file: path });
  return values;
}
