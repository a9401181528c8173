import { Command } from 'commander';
import { existsSync } from 'node:fs';
import { mkdtemp, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { collect, unique } from '../../src/collections.js';
import { writeModelFile } from '../../src/formats/model-file.js';
import { readPairs } from '../../src/formats/pairs.js';
import type { WordPair } from '../../src/formats/records.js';
import { formatTable } from '../../src/formats/report-table.js';
import { openModelFile, trainModel } from '../../src/transliterate/models.js';
import { writeDocsTables } from '../docs-tables.js';
import { hardware } from './engines/tables.js';

const METHODS = ['joint', 'phrase', 'crf', 'maxent', 'syllable'];
const DIRECTION = { from: 'en', to: 'hi' };

async function cpuSeconds(work: () => Promise<unknown>): Promise<number> {
  const before = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}

async function time(method: string, pairs: WordPair[], words: string[], file: string): Promise<string[]> {
  const training = await cpuSeconds(async () =>
    writeModelFile(file, await trainModel(method, { ...DIRECTION, pairs })),
  );
  const transliterator = await openModelFile(file, DIRECTION);
  const spelling = await cpuSeconds(() =>
    Promise.all(words.map((word) => transliterator.transliterate(word))),
  );
  const { size } = await stat(file);
  const rate = 100 * Math.round(words.length / spelling / 100);
  return [method, training.toFixed(0), (size / 1e6).toFixed(1), String(rate)];
}

export const command = new Command('train')
  .description("Time each transliteration method's training on Dakshina's Hindi pairs, in CPU seconds.")
  .argument('<data>', 'a folder with pairs/dakshina/')
  .option('--write-docs', 'rewrite the table in docs/')
  .action(async (data: string, { writeDocs }: { writeDocs?: boolean }) => {
    const path = (part: string) => join(data, `pairs/dakshina/hi.${part}.tsv`);
    if (!existsSync(path('train'))) command.error(`${path('train')}: no such file`);
    const pairs = await collect(readPairs(path('train'), DIRECTION));
    const words = unique((await collect(readPairs(path('dev'), DIRECTION))).map(({ source }) => source));
    const scratch = await mkdtemp(join(tmpdir(), 'setu-bench-'));
    const rows: string[][] = [];
    try {
      for (const method of METHODS) rows.push(await time(method, pairs, words, join(scratch, method)));
    } finally {
      await rm(scratch, { recursive: true });
    }
    const table = { header: ['Method', 'Training (s)', 'Model (MB)', 'Words a second'], rows };
    const setting = `${pairs.length.toLocaleString('en')} pairs; ${hardware()}`;
    console.log(`${formatTable(table, 'text')}\n${setting}`);
    if (writeDocs)
      await writeDocsTables({ 'bench-train': `${formatTable(table, 'markdown')}\n\n${setting}` });
  });
