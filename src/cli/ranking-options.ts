import type { Command } from 'commander';
import type { RankingOptions } from '../evaluate/retrieval/judged-ranking.js';
import { positiveInteger, wholeNumber } from './options.js';

/** Named after trec_eval's long flags. */
export interface RankingFlags {
  readonly level_for_rel?: number;
  readonly Max_retrieved_per_topic?: number;
  readonly Judged_docs_only?: boolean;
}

/** The flags of trec_eval that `eval` and `compare` share. */
export function withRankingFlags(command: Command): Command {
  return command
    .option('-l, --level_for_rel <grade>', 'the lowest grade that is relevant (default: 1)', wholeNumber)
    .option(
      '-M, --Max_retrieved_per_topic <n>',
      'use only the first n results of each topic',
      positiveInteger,
    )
    .option('-J, --Judged_docs_only', 'remove the results that nobody judged');
}

export function rankingOptions(flags: RankingFlags): RankingOptions {
  return {
    relevanceLevel: flags.level_for_rel,
    depth: flags.Max_retrieved_per_topic,
    judgedOnly: flags.Judged_docs_only,
  };
}
