import { Command, Option } from 'commander';
import { collect } from '../../collections.js';
import { InputError, UsageError } from '../../errors.js';
import { readPairs } from '../../formats/pairs.js';
import type { Direction, ReadOptions, WordPair } from '../../formats/records.js';
import { formatTable, TABLE_FORMATS, type TableFormat } from '../../formats/report-table.js';
import { readWordCounts } from '../../formats/word-list.js';
import { assessTransliterator } from '../../transliterate/assess/assessment.js';
import { crossValidate } from '../../transliterate/assess/cross-validation.js';
import { entropyOfPairs } from '../../transliterate/assess/entropy.js';
import { fitOfRules } from '../../transliterate/assess/rule-fit.js';
import {
  REPORT_TABLES,
  type AssessmentReport,
  type DataSummary,
  type ReportTableName,
} from '../../transliterate/assess/tables.js';
import { loadTransliterator } from '../../transliterate/load.js';
import { SPECS } from '../../transliterate/transliterator.js';
import { METHODS } from '../../transliterate/methods.js';
import { bundledOriginFile, bundledRuleFiles } from '../../transliterate/rules/bundled.js';
import { OriginClassifier } from '../../transliterate/rules/origin-classifier.js';
import { readOriginFile } from '../../transliterate/rules/origin-file.js';
import type { RuleBase } from '../../transliterate/rules/rule-base.js';
import { readRuleFile } from '../../transliterate/rules/rule-file.js';
import { encodingOption, examples, languageTag, positiveInteger } from '../options.js';
import { print, printJson, reporting } from '../terminal.js';

interface Flags extends Direction {
  readonly pairs: string;
  readonly transliterator?: string[];
  readonly crossValidate?: string[];
  readonly folds: number;
  readonly words?: string;
  readonly origins?: string;
  readonly rules?: string;
  readonly errors: number;
  readonly tables?: ReportTableName[];
  readonly format: TableFormat | 'json';
  readonly encoding?: string;
}

const FROM_PAIRS = [...METHODS.keys()].filter((method) => method !== 'rules');

export const command = new Command('assess')
  .description('Measure transliterators on pairs of words, and how hard those pairs are.')
  .requiredOption('--pairs <file>', 'words with their right spellings: TSV, CSV, JSON Lines or NEWS XML')
  .requiredOption('--from <language>', 'language of the words; en for Roman script', languageTag)
  .requiredOption('--to <language>', 'language to spell them in', languageTag)
  .option('--transliterator <specs...>', `each is ${SPECS}`)
  .addOption(
    new Option('--cross-validate <methods...>', 'train and measure on the pairs').choices(FROM_PAIRS),
  )
  .option('--folds <number>', 'folds of the cross-validation', positiveInteger, 5)
  .option('--words <file>', 'target words, to split the scores by and to cross-validate with')
  .option('--origins <file>', 'source words with their origins, in place of the bundled ones for hi and en')
  .option('--rules <file>', 'a rule base to measure the pairs against')
  .option('--errors <number>', 'how many errors and missing rules to list', positiveInteger, 10)
  .addOption(
    new Option('--tables <names...>', 'by default all but ranks; in CSV, scores').choices(
      Object.keys(REPORT_TABLES),
    ),
  )
  .addOption(
    new Option('--format <name>', 'form of the output').choices([...TABLE_FORMATS, 'json']).default('text'),
  )
  .addOption(new Option('--json', 'the same as --format json').implies({ format: 'json' }))
  .addOption(encodingOption())
  .addHelpText(
    'after',
    examples(
      'setu assess --pairs names.tsv --from hi --to en --transliterator default rules table:mine.tsv',
      'setu assess --pairs names.tsv --from en --to te --cross-validate joint crf --format latex',
    ),
  )
  .action(assess);

async function assess(flags: Flags): Promise<void> {
  const { format, tables = format === 'csv' ? ['scores'] : ['scores', 'errors', 'data', 'gaps'] } = flags;
  if (format === 'csv' && tables.length > 1)
    throw new UsageError('a CSV file holds one table; name one in --tables');
  const options = { ...reporting, encoding: flags.encoding };
  const pairs = await collect(readPairs(flags.pairs, flags, options));
  if (pairs.length === 0) throw new InputError('holds no pairs', { file: flags.pairs });
  const rules = await rulesToFit(flags, options);
  const transliterators = await measure(pairs, flags, options);
  const report = { data: summarise(pairs, rules, flags.errors), transliterators };
  if (format === 'json') return printJson(report);
  const chosen = tables.map((name) => REPORT_TABLES[name](report));
  const shown = flags.tables ? chosen : chosen.filter(({ rows }) => rows.length > 0);
  await print(shown.map((table) => formatTable(table, format)).join('\n\n'));
}

async function rulesToFit(flags: Flags, options: ReadOptions): Promise<RuleBase | undefined> {
  if (flags.rules !== undefined) return readRuleFile(flags.rules, options);
  return flags.transliterator?.includes('rules') ? readRuleFile(bundledRuleFiles(flags).rules) : undefined;
}

function summarise(pairs: WordPair[], rules: RuleBase | undefined, mostGaps: number): DataSummary {
  const fit = rules && fitOfRules(rules, pairs);
  return {
    pairs: pairs.length,
    words: new Set(pairs.map(({ source }) => source)).size,
    ...entropyOfPairs(pairs, { ...reporting, warn: (message) => reporting.warn(`the entropy ${message}`) }),
    rules: fit && { ...fit, missing: fit.missing.slice(0, mostGaps) },
  };
}

async function measure(
  pairs: WordPair[],
  flags: Flags,
  options: ReadOptions,
): Promise<AssessmentReport['transliterators']> {
  const { from, to, folds, crossValidate: methods = [] } = flags;
  const { transliterator: specs = methods.length > 0 ? [] : ['default'] } = flags;
  const words = flags.words === undefined ? undefined : await readWordCounts(flags.words, options);
  const splits = { knownWords: words, originOf: await originFinder(flags, options) };
  const results = [];
  for (const name of specs) {
    const transliterator = await loadTransliterator(name, { from, to }, options);
    results.push({ name, ...(await assessTransliterator(transliterator, pairs, splits)) });
  }
  for (const name of methods) {
    results.push({
      name,
      ...(await crossValidate(name, { from, to, pairs, words }, { ...reporting, ...splits, folds })),
    });
  }
  for (const { name, unanswered, perWord } of results) {
    if (unanswered > 0 && name !== 'none')
      reporting.warn(`${name} gave no candidate for ${unanswered} of ${perWord.count} words`);
  }
  return results.map((result) => ({ ...result, errors: result.errors.slice(0, flags.errors) }));
}

/** A labelled word keeps its label, and a classifier trained on the labels guesses the rest. */
async function originFinder(
  flags: Flags,
  options: ReadOptions,
): Promise<((word: string) => string) | undefined> {
  const file = flags.origins ?? bundledOriginFile(flags);
  if (file === undefined) return undefined;
  const labels = await readOriginFile(file, flags.origins ? options : {});
  const classifier = OriginClassifier.train(labels);
  return (word) => labels.get(word) ?? classifier.classify(word);
}
