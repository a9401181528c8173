import { Command } from 'commander';
import { existsSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { collect, unique } from '../../src/collections.js';
import { writeModelFile } from '../../src/formats/model-file.js';
import { readPairs } from '../../src/formats/pairs.js';
import type { WordPair } from '../../src/formats/records.js';
import { openModelFile, trainModel } from '../../src/transliterate/models.js';
import { withScratch } from '../scratch.js';
import { cpuSeconds } from './support/measure.js';
import { hardware, report, type ReportFlags } from './support/report.js';

const METHODS = ['joint', 'phrase', 'crf', 'maxent', 'syllable'];
const DIRECTION = { from: 'en', to: 'hi' };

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
  .action(async (data: string, flags: ReportFlags) => {
    const path = (part: string) => join(data, `pairs/dakshina/hi.${part}.tsv`);
    if (!existsSync(path('train'))) command.error(`${path('train')}: no such file`);
    const pairs = await collect(readPairs(path('train'), DIRECTION));
    const words = unique((await collect(readPairs(path('dev'), DIRECTION))).map(({ source }) => source));
    const rows: string[][] = [];
    for (const method of METHODS) {
      rows.push(await withScratch((scratch) => time(method, pairs, words, join(scratch, method))));
    }
    const table = { header: ['Method', 'Training (s)', 'Model (MB)', 'Words a second'], rows };
    const setting = `${pairs.length.toLocaleString('en')} pairs; ${hardware()}`;
    await report('bench-train', table, flags, setting);
  });
