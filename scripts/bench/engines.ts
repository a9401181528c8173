import { Command, InvalidArgumentError, Option } from 'commander';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { positiveInteger } from '../../src/cli/options.js';
import { listOf } from '../../src/cli/search-options.js';
import { formatTable } from '../../src/formats/report-table.js';
import { compile } from '../compile.js';
import { writeDocsTables } from '../docs-tables.js';
import { type Language, LANGUAGES, type Layout, LAYOUTS } from './engines/collections.js';
import { type SystemName, SYSTEMS } from './engines/systems.js';
import { indexingTable, searchingTable } from './engines/tables.js';
import { runTrial, type Trial } from './engines/trial.js';
import { hardware } from './support/report.js';

/** Who takes part, and with how many topics. The in-memory libraries are too slow for more than a tenth. */
interface Plan {
  readonly systems: SystemName[];
  readonly layout: Layout[];
  readonly topics: number;
}

interface Flags extends Partial<Plan> {
  readonly language: Language[];
  readonly scale: number[];
  readonly repeats: number;
  readonly writeDocs?: boolean;
}

function usualPlan(scale: number): Plan {
  if (scale < 1) return { systems: ['setu', 'lucene', 'lunr', 'minisearch'], layout: ['large'], topics: 100 };
  if (scale > 1) return { systems: ['setu'], layout: ['large'], topics: 100 };
  return { systems: ['setu', 'lucene', 'tantivy'], layout: ['large', 'small'], topics: 1000 };
}

function scales(value: string): number[] {
  const numbers = value.split(',').map(Number);
  if (!numbers.every((number) => number > 0)) throw new InvalidArgumentError('Expected numbers above 0.');
  return numbers;
}

function someOf(flag: string, choices: object): Option {
  const names = Object.keys(choices);
  return new Option(`${flag} <names>`, `some of ${names.join(', ')}`).argParser(listOf(names));
}

async function compareAt(scale: number, data: string, flags: Flags): Promise<void> {
  const plan = { ...usualPlan(scale), ...flags };
  const trials: Trial[] = [];
  for (const language of plan.language) {
    for (const layout of plan.layout) {
      const collection = { language, layout, scale };
      for (const system of plan.systems) {
        console.error(`Timing ${system} on ${language}, ${LAYOUTS[layout]}, at scale ${scale}`);
        trials.push(await runTrial(collection, system, { ...plan, data }));
      }
    }
  }
  const [indexing, searching] = [indexingTable(trials), searchingTable(trials)];
  console.log(`\nIndexing at scale ${scale}\n${formatTable(indexing, 'text')}`);
  console.log(`\n${plan.topics} topics at depth 1000\n${formatTable(searching, 'text')}\n`);
  if (!flags.writeDocs) return;
  await writeDocsTables({
    'bench-hardware': hardware(),
    [`bench-indexing-${scale}`]: formatTable(indexing, 'markdown'),
    [`bench-searching-${scale}`]: formatTable(searching, 'markdown'),
  });
}

export const command = new Command('engines')
  .description('Time indexing and searching beside Lucene and others, on generated collections.')
  .argument('[data]', 'a folder with frequency/en.tsv and frequency/hi.tsv', '.cache/data')
  .addOption(someOf('--language', LANGUAGES).default(Object.keys(LANGUAGES)))
  .addOption(someOf('--layout', LAYOUTS))
  .addOption(someOf('--systems', SYSTEMS))
  .option('--scale <multiples>', "sizes, as multiples of FIRE 2008's", scales, [1, 0.1])
  .option('--topics <count>', 'topics in a run', positiveInteger)
  .option('--repeats <count>', 'runs of each job, of which the quickest counts', positiveInteger, 1)
  .option('--write-docs', 'rewrite the tables in docs/')
  .action(async (data: string, flags: Flags) => {
    if (!existsSync(join(data, 'frequency')))
      command.error(`${data} has no frequency lists; give the data folder: npm run bench -- DATA`);
    await compile();
    console.log(hardware());
    for (const scale of flags.scale) await compareAt(scale, data, flags);
  });
