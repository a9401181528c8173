import { Command } from 'commander';
import { join } from 'node:path';
import { readTopics } from '../../src/formats/topics.js';
import { buildIndex } from '../../src/retrieve/build.js';
import { withIndex } from '../../src/retrieve/open.js';
import { Interpreter } from '../../src/translate/interpreter.js';
import { compile } from '../compile.js';
import { withScratch } from '../scratch.js';
import { quickest, setu } from './support/measure.js';
import { report, type ReportFlags } from './support/report.js';

const COLD_RUNS = 3;

async function millisecondsPerTitle(
  interpreter: Interpreter,
  titles: readonly string[],
  from: string,
): Promise<string> {
  const start = performance.now();
  for (const title of titles) await interpreter.interpret(title, from);
  return ((performance.now() - start) / titles.length).toFixed(1);
}

async function timeDirection(data: string, folder: string, from: string, to: string): Promise<string[]> {
  await buildIndex([join(data, 'clir', to)], folder, { language: to, threads: 1 });
  const titlesOf = async (set: string) =>
    (await readTopics(join(data, set, `topics.${from}.txt`))).map(({ title = '' }) => title);
  const [[first = '', ...questions], titles] = await Promise.all([titlesOf('clir'), titlesOf('fire2012')]);
  const cold = quickest([setu('search', folder, first)], COLD_RUNS);
  return withIndex(folder, async (engine) => {
    const interpreter = new Interpreter(engine);
    await interpreter.interpret(first, from);
    const warm = [
      await millisecondsPerTitle(interpreter, questions, from),
      await millisecondsPerTitle(interpreter, titles, from),
    ];
    return [`${from}→${to}`, ...warm, cold.seconds.toFixed(2)];
  });
}

export const command = new Command('translate')
  .description('Time query translation once loaded, and a whole cross-lingual search from a cold start.')
  .argument('<data>', 'a folder with clir/ and fire2012/')
  .option('--write-docs', 'rewrite the table in docs/')
  .action(async (data: string, flags: ReportFlags) => {
    await compile();
    const rows = await withScratch(async (scratch) => [
      await timeDirection(data, join(scratch, 'en'), 'hi', 'en'),
      await timeDirection(data, join(scratch, 'hi'), 'en', 'hi'),
    ]);
    const header = ['Direction', 'ms per question', 'ms per FIRE title', 'Cold search (s)'];
    await report('translate-speed', { header, rows }, flags);
  });
