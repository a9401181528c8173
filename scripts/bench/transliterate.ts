import { Command } from 'commander';
import { join } from 'node:path';
import { collect, unique } from '../../src/collections.js';
import { readPairs } from '../../src/formats/pairs.js';
import type { Direction } from '../../src/formats/records.js';
import { readWordCounts } from '../../src/formats/word-list.js';
import { Vocabulary } from '../../src/text/vocabulary.js';
import { loadTransliterator } from '../../src/transliterate/load.js';
import { cpuSeconds } from './support/measure.js';
import { report, type ReportFlags } from './support/report.js';

const DIRECTIONS = [
  { from: 'en', to: 'hi' },
  { from: 'hi', to: 'en' },
];
/** Training words that are spelt first, so that the compiler's own work is not timed. */
const WARM_UP_WORDS = 3000;

interface Flags extends ReportFlags {
  readonly transliterator: string;
}

async function timeDirection(data: string, direction: Direction, spec: string): Promise<string[]> {
  const wordsOf = async (part: string) => {
    const pairs = await collect(readPairs(join(data, `pairs/dakshina/hi.${part}.tsv`), direction));
    return unique(pairs.map(({ source }) => source));
  };
  const loading = loadTransliterator(spec, direction);
  const loadSeconds = await cpuSeconds(() => loading);
  const transliterator = await loading;
  const [train, dev] = [await wordsOf('train'), await wordsOf('dev')];
  const warmUp = train.filter((_, place) => place % Math.floor(train.length / WARM_UP_WORDS) === 0);
  const listed = await readWordCounts(join(data, `frequency/${direction.to}.tsv`));
  const cells = [`${direction.from}→${direction.to}`, (1000 * loadSeconds).toFixed(0)];
  for (const vocabulary of [undefined, Vocabulary.of(listed.keys())]) {
    const spell = (words: string[]) =>
      Promise.all(words.map((word) => transliterator.transliterate(word, { vocabulary })));
    await spell(warmUp);
    cells.push((dev.length / (await cpuSeconds(() => spell(dev)))).toFixed(0));
  }
  return cells;
}

export const command = new Command('transliterate')
  .description("Words per second of CPU time, top 5, on the distinct words of Dakshina's Hindi dev set.")
  .argument('<data>', 'the data folder')
  .option('--transliterator <spec>', 'one that serves both directions', 'default')
  .option('--write-docs', 'rewrite the table in docs/')
  .action(async (data: string, flags: Flags) => {
    const rows: string[][] = [];
    for (const direction of DIRECTIONS) rows.push(await timeDirection(data, direction, flags.transliterator));
    const table = { header: ['Direction', 'Load (ms)', 'Words a second', 'Held to a vocabulary'], rows };
    await report('transliteration-speed', table, flags);
  });
