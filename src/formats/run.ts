import { InputError } from '../errors.js';
import { writeFileAtomically } from './atomic.js';
import { compareHits } from './hit-order.js';
import { parseDecimal } from './numbers.js';
import type { Hit, ReadOptions, Run } from './records.js';
import { readTrecRows, type TrecLayout } from './trec-rows.js';

const COLUMNS = { topic: 0, document: 2, value: 4, tag: 5 };

const RUN: TrecLayout = {
  value: 'score',
  valueNames: ['score', 'sim', 'similarity', 'rsv'],
  // More may follow the tag; but with no rank in its place, the extra cell is from a space in the id.
  columns: (cells) => (cells.length <= 6 || parseDecimal(cells[3]!) !== undefined ? COLUMNS : undefined),
  expected: 'a result in six columns: topic, Q0, document, rank, score, tag',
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

/** Scores keep all their digits, so the file ranks exactly as the run does. */
export function writeRun(path: string, run: Run, tag: string): Promise<void> {
  return writeFileAtomically(path, topicBlocks(run, tag.trim().replace(/\s+/g, '_') || 'setu', path));
}

function* topicBlocks(run: Run, tag: string, file: string): Generator<string> {
  for (const [topic, hits] of run) {
    const lines = hits.toSorted(compareHits).map(({ id, score }, position) => {
      const unfit = [topic, id].find((name) => !/^\S+$/.test(name));
      if (unfit !== undefined) {
        throw new InputError(`a TREC run cannot hold the id "${unfit}", as spaces separate its columns`, {
          file,
        });
      }
      if (!Number.isFinite(score))
        throw new InputError(`the score of ${id} in topic ${topic} is ${score}`, { file });
      return `${topic} Q0 ${id} ${position + 1} ${score} ${tag}\n`;
    });
    yield lines.join('');
  }
}
