import { Command } from 'commander';
import { join } from 'node:path';
import { readExperiment } from '../../experiment/file.js';
import { REPORT_FILE } from '../../experiment/outputs.js';
import { runExperiment } from '../../experiment/run.js';
import { formatExperiment } from '../../experiment/tables.js';
import { examples } from '../options.js';
import { print, printNote, reporting } from '../terminal.js';

export const command = new Command('experiment')
  .description('Index, run a monolingual baseline and every system, compare them, and write a report.')
  .argument('<file>', 'the experiment, in YAML; setu init writes an example')
  .requiredOption('--out <folder>', 'where the indexes, runs, tables and report go')
  .addHelpText('after', examples('setu experiment demo/experiment.yaml --out demo/out'))
  .action(async (file: string, { out }: { out: string }) => {
    const result = await runExperiment(await readExperiment(file, reporting), out, reporting);
    await print(formatExperiment(result));
    printNote(`\nReport: ${join(out, REPORT_FILE)}`);
  });
