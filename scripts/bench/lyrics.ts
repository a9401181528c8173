import { Command } from 'commander';
import { join } from 'node:path';
import { readTopics } from '../../src/formats/topics.js';
import { withIndex } from '../../src/retrieve/open.js';
import { Searcher } from '../../src/translate/searcher.js';
import { compile } from '../compile.js';
import { withScratch } from '../scratch.js';
import { measure, setu } from './support/measure.js';
import { report, type ReportFlags } from './support/report.js';

const SCRIPTS = ['roman', 'deva'];
/** Every keystroke of one query in this many is timed. */
const TYPED_EVERY = 20;

function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1]!;
}

function keystrokes(query: string): string[] {
  return Array.from(query, (_, index) => query.slice(0, index + 1));
}

/** Whole searches, each once: ten hits with their matching lines. */
async function timeSearches(
  searcher: Searcher,
  name: string,
  queries: readonly string[],
): Promise<string[][]> {
  const elapsed: number[] = [];
  const cpu: number[] = [];
  for (const query of queries) {
    const [start, usage] = [performance.now(), process.cpuUsage()];
    await searcher.search(query);
    const { user, system } = process.cpuUsage(usage);
    elapsed.push(performance.now() - start);
    cpu.push((user + system) / 1000);
  }
  const row = (title: string, share: number): string[] => [
    `${queries.length} ${name}, ${title} (ms)`,
    ...[elapsed, cpu].map((times) => percentile(times, share).toFixed(1)),
  ];
  return [row('median', 0.5), row('95th percentile', 0.95)];
}

async function timeAll(data: string, folder: string): Promise<string[][]> {
  const songs = SCRIPTS.map((script) => join(data, `lyrics/songs.${script}.jsonl`));
  const flags = ['--lang', 'hi', '--profile', 'lyrics', '--out', folder];
  const { seconds, cpuSeconds } = measure(setu('index', ...songs, ...flags));
  const topics = await Promise.all(
    SCRIPTS.map((script) => readTopics(join(data, `lyrics/queries.${script}.tsv`))),
  );
  const queries = topics.flat().map(({ title = '' }) => title);
  const typed = queries.filter((_, index) => index % TYPED_EVERY === 0).flatMap(keystrokes);
  return withIndex(folder, async (engine) => [
    [`Indexing ${engine.documentCount} songs (s)`, seconds.toFixed(1), cpuSeconds.toFixed(1)],
    ...(await timeSearches(new Searcher(engine), 'queries', queries)),
    ...(await timeSearches(new Searcher(engine), 'keystrokes', typed)),
  ]);
}

export const command = new Command('lyrics')
  .description('Time indexing and searching all the songs.')
  .argument('<data>', 'a folder with lyrics/')
  .option('--write-docs', 'rewrite the table in docs/')
  .action(async (data: string, flags: ReportFlags) => {
    await compile();
    const rows = await withScratch((scratch) => timeAll(data, join(scratch, 'index')));
    await report('lyrics-speed', { header: ['Job', 'Elapsed', 'CPU'], rows }, flags);
  });
