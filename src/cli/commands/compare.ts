import { Command, Option } from 'commander';
import { basename } from 'node:path';
import { compareRuns, COMPARISON_DEFAULTS, type NamedRun } from '../../evaluate/compare.js';
import {
  COMPARISON_FORMATS,
  formatComparison,
  type ComparisonFormat,
} from '../../evaluate/comparison-format.js';
import { readQrels } from '../../formats/qrels.js';
import { readRun } from '../../formats/run.js';
import { encodingOption, examples, positiveInteger, wholeNumber } from '../options.js';
import { rankingOptions, withRankingFlags, type RankingFlags } from '../ranking-options.js';
import { print, reporting } from '../terminal.js';

interface Flags extends RankingFlags {
  readonly measure: string;
  readonly format: ComparisonFormat;
  readonly trials: number;
  readonly seed: number;
  readonly encoding?: string;
}

export const command = withRankingFlags(new Command('compare'))
  .description('Set runs against a baseline: scores, percentage, topics won and lost, and significance.')
  .argument('<qrels>', 'the judgments')
  .argument('<baseline>', 'the run to compare with, such as the monolingual one')
  .argument('<runs...>', 'the other runs')
  .option(
    '-m, --measure <name>',
    'what the percentage, wins and tests are about',
    COMPARISON_DEFAULTS.measure,
  )
  .addOption(
    new Option('--format <name>', 'the form of the output').choices(COMPARISON_FORMATS).default('text'),
  )
  .addOption(new Option('--json', 'short for --format json').implies({ format: 'json' }))
  .option('--trials <n>', 'trials of the randomisation test', positiveInteger, COMPARISON_DEFAULTS.trials)
  .option('--seed <n>', 'seed of the randomisation test', wholeNumber, COMPARISON_DEFAULTS.seed)
  .addOption(encodingOption())
  .addHelpText(
    'after',
    examples(
      'setu compare qrels.txt english.run hindi.run',
      'setu compare -m ndcg_cut.10 --format latex qrels.txt english.run runs/*.run',
    ),
  )
  .action(async (qrelsPath: string, baselinePath: string, runPaths: string[], flags: Flags) => {
    const reading = { ...reporting, encoding: flags.encoding };
    const qrels = await readQrels(qrelsPath, reading);
    const paths = [baselinePath, ...runPaths];
    const namesDiffer = new Set(paths.map((path) => basename(path))).size === paths.length;
    const runs: NamedRun[] = [];
    for (const path of paths)
      runs.push({ name: namesDiffer ? basename(path) : path, run: await readRun(path, reading) });
    const { measure, trials, seed } = flags;
    const comparison = compareRuns(qrels, runs[0]!, runs.slice(1), {
      ...reporting,
      ...rankingOptions(flags),
      measure,
      trials,
      seed,
    });
    await print(formatComparison(comparison, flags.format));
  });
