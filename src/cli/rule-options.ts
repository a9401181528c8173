import type { Command } from 'commander';
import { UsageError } from '../errors.js';
import type { ReadOptions } from '../formats/records.js';
import { readWordCounts } from '../formats/word-list.js';
import { canonical } from '../text/spelling.js';
import { readOriginFile } from '../transliterate/rules/origin-file.js';
import { readRuleFile } from '../transliterate/rules/rule-file.js';
import type { RuleData } from '../transliterate/rules/train.js';

export interface RuleFlags {
  readonly rules?: string;
  readonly origins?: string;
  readonly originWords?: readonly string[];
}

/** What `setu train rules` reads in place of pairs. */
export function addRuleOptions(command: Command): void {
  command
    .requiredOption('--rules <file>', 'the rule base, with lines such as "क → k, c"')
    .option('--origins <file>', 'source words with their origins, to train the classifier')
    .option('--origin-words <origin=file...>', 'target words to use for one origin in place of --words');
}

export async function readRuleData(flags: RuleFlags, options: ReadOptions): Promise<RuleData | undefined> {
  if (flags.rules === undefined) return undefined;
  const base = await readRuleFile(flags.rules, options);
  const origins = flags.origins === undefined ? undefined : await readOriginFile(flags.origins, options);
  const wordsByOrigin = new Map<string, Map<string, number>>();
  for (const value of flags.originWords ?? []) {
    const [, origin, file] = /^([^=]+)=(.+)$/s.exec(value) ?? [];
    if (!origin || !file) throw new UsageError(`--origin-words takes ORIGIN=FILE, not "${value}"`);
    wordsByOrigin.set(canonical(origin), await readWordCounts(file, options));
  }
  return { base, origins, wordsByOrigin };
}
