import { InputError } from '../errors.js';
import { writeFileAtomically } from './atomic.js';
import { compareHits } from './hit-order.js';
import { parseDecimal } from './numbers.js';
import type { Hit, ReadOptions, Run } from './records.js';
import { RunLines } from './run-lines.js';
import { readTrecRows, type TrecLayout } from './trec-rows.js';

const COLUMNS = { topic: 0, document: 2, value: 4, tag: 5 };

const RUN: TrecLayout = {
  value: 'score',
  valueNames: ['score', 'sim', 'similarity', 'rsv'],
  // More may follow the tag; but with no rank in its place, the extra cell is from a space in the id.
  columns: (cells) => (cells.length <= 6 || parseDecimal(cells[3]!) !== undefined ? COLUMNS : undefined),
  expected: 'a result in six columns: topic, Q0, document, rank, score, tag',
  mistakenFor: { name: 'qrels', width: 4 },
};

/** A TREC run, with each topic's hits in trec_eval's order. The rank column is ignored. */
export async function readRun(path: string, options?: ReadOptions): Promise<Run> {
  return (await readTaggedRun(path, options)).run;
}

/** As `readRun`, with the name that the run gives itself in its last column. */
export async function readTaggedRun(
  path: string,
  options?: ReadOptions,
): Promise<{ run: Run; tag?: string }> {
  const { values, tag } = await readTrecRows(path, RUN, options);
  const run = new Map<string, Hit[]>();
  for (const [topic, scores] of values) {
    run.set(topic, Array.from(scores, ([id, score]) => ({ id, score })).sort(compareHits));
  }
  return { run, tag };
}

/** A run that is still being made. */
export type RunStream = AsyncIterable<readonly [topic: string, hits: readonly Hit[]]>;

/** Scores have nine decimals, or all their digits where it takes that to rank exactly as the run does. */
export function writeRun(path: string, run: Run | RunStream, tag: string): Promise<void> {
  return writeFileAtomically(path, linesOf(run, tag.trim().replace(/\s+/g, '_') || 'setu', path));
}

async function* linesOf(run: Run | RunStream, tag: string, file: string): AsyncGenerator<Uint8Array> {
  const lines = new RunLines(tag);
  for await (const [topic, hits] of run) {
    if (hits.length === 0) continue;
    checkWritable(topic, hits, file);
    const isInOrder = hits.every((hit, rank) => rank === 0 || compareHits(hits[rank - 1]!, hit) <= 0);
    lines.add(topic, isInOrder ? hits : hits.toSorted(compareHits));
    if (lines.isFull) yield lines.take();
  }
  yield lines.take();
}

export function fitsRun(id: string): boolean {
  return id !== '' && !/\s/.test(id);
}

export function unfitIdAdvice(owner: 'topic' | 'document', id: string): string {
  const remedy = `write _ for the spaces in the ${owner}s' ids${owner === 'document' ? ', and index again' : ''}`;
  return `a TREC run cannot hold the ${owner} id "${id}", as spaces separate its columns; ${remedy}`;
}

/** Refuses the ids that `writeRun` would. */
export function checkIds(topic: string, hits: readonly Hit[]): void {
  if (!fitsRun(topic)) throw new InputError(unfitIdAdvice('topic', topic));
  // One test of all the ids together takes a fraction of the time of a test for each.
  const ids = hits.map(({ id }) => id);
  const unfit = ids.includes('') || !fitsRun(ids.join('')) ? hits.find(({ id }) => !fitsRun(id)) : undefined;
  if (unfit) throw new InputError(unfitIdAdvice('document', unfit.id));
}

function checkWritable(topic: string, hits: readonly Hit[], file: string): void {
  checkIds(topic, hits);
  const odd = hits.find(({ score }) => !Number.isFinite(score));
  if (odd) throw new InputError(`the score of ${odd.id} in topic ${topic} is ${odd.score}`, { file });
}
