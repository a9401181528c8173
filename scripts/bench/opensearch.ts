import { Command } from 'commander';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from '../compile.js';
import { deleteLoad, testClusterUrl } from '../opensearch/cluster.js';
import { withScratch } from '../scratch.js';
import { CACHE, collectionFolder, topicsFile } from './engines/collections.js';
import { measure, setu } from './support/measure.js';
import { report, type ReportFlags } from './support/report.js';

const TOPICS = 100;

interface Timing {
  readonly seconds: string[];
  readonly runs: string[];
}

/** Indexes the English collection, and runs English and then Hindi topics on it. */
async function timeEngine(flags: readonly string[], data: string): Promise<Timing> {
  const collection = await collectionFolder({ language: 'en', layout: 'large', scale: 1 }, data);
  const topics = [await topicsFile('en', TOPICS, data), await topicsFile('hi', TOPICS, data)];
  return withScratch(async (scratch) => {
    const [index, run] = [join(scratch, 'index'), join(scratch, 'run')];
    const costs = [measure(setu('index', collection, '--lang', 'en', '--out', index, ...flags))];
    try {
      const runs = topics.map((file) => {
        costs.push(measure(setu('run', index, '--topics', file, '--out', run)));
        return readFileSync(run, 'utf8');
      });
      return { seconds: costs.map(({ seconds }) => seconds.toFixed(1)), runs };
    } finally {
      await deleteLoad(index);
    }
  }, CACHE);
}

export const command = new Command('opensearch')
  .description(
    "Time the test cluster beside the embedded engine, at the size of FIRE 2008's English collection.",
  )
  .argument('<data>', 'a folder with frequency/en.tsv and frequency/hi.tsv')
  .option('--write-docs', 'rewrite the table in docs/')
  .action(async (data: string, flags: ReportFlags) => {
    const url = testClusterUrl();
    await compile();
    const embedded = await timeEngine([], data);
    const cluster = await timeEngine(
      ['--engine=opensearch', `--url=${url}`, '--shards=2', '--replicas=0'],
      data,
    );
    const areSame = cluster.runs.every((run, at) => run === embedded.runs[at]);
    const header = [
      'Engine',
      'Indexing (s)',
      `${TOPICS} English topics (s)`,
      `${TOPICS} Hindi topics (s)`,
      'Same runs',
    ];
    const rows = [
      ['Embedded', ...embedded.seconds, '-'],
      ['OpenSearch', ...cluster.seconds, areSame ? 'yes' : 'no'],
    ];
    await report('opensearch-speed', { header, rows }, flags);
  });
