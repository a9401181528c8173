import { Command } from 'commander';
import { basename } from 'node:path';
import { trecReport } from '../../evaluate/trec-format.js';
import { readQrels } from '../../formats/qrels.js';
import { readTaggedRun } from '../../formats/run.js';
import { encodingOption, examples, repeatable } from '../options.js';
import { rankingOptions, withRankingFlags, type RankingFlags } from '../ranking-options.js';
import { print, printable, reporting } from '../terminal.js';

interface Flags extends RankingFlags {
  readonly measure?: string[];
  readonly query_eval_wanted?: boolean;
  readonly nosummary?: boolean;
  readonly encoding?: string;
}

export const command = withRankingFlags(new Command('eval'))
  .description("Score a run against judgments, with trec_eval's flags and output.")
  .argument('<qrels>', 'the judgments')
  .argument('<run>', 'a TREC run, or - for standard input')
  .option('-m, --measure <name>', 'such as map, P.5,10, ndcg_cut.10 or all_trec; may be repeated', repeatable)
  .option('-q, --query_eval_wanted', 'print each topic before the summary')
  .option('-n, --nosummary', 'print no summary')
  .option('-c, --complete_rel_info_wanted', 'count a judged topic without results as 0 (always on)')
  .addOption(encodingOption())
  .addHelpText(
    'after',
    examples('setu eval qrels.txt hindi.run', 'setu eval -q -m map -m ndcg_cut.10 qrels.txt hindi.run'),
  )
  .action(async (qrelsPath: string, runPath: string, flags: Flags) => {
    const reading = { ...reporting, encoding: flags.encoding };
    const qrels = await readQrels(qrelsPath, reading);
    const { run, tag = basename(runPath) } = await readTaggedRun(runPath, reading);
    const lines = trecReport(qrels, run, {
      ...reporting,
      ...rankingOptions(flags),
      tag,
      measures: flags.measure,
      perTopic: flags.query_eval_wanted,
      withoutSummary: flags.nosummary,
    });
    if (lines.length > 0) await print(printable(lines.join('\n')));
  });
