import { Command, Option } from 'commander';
import { type Place, UsageError } from '../../errors.js';
import { namedLabellingScores } from '../../evaluate/labels.js';
import { formatLabels, readLabels, splitTokens } from '../../formats/labels.js';
import { readLines } from '../../formats/lines.js';
import type { ReadOptions } from '../../formats/records.js';
import { formatTable } from '../../formats/report-table.js';
import { checkQueryLength } from '../../limits.js';
import {
  assessLabeller,
  type Labeller,
  LABELLING_METHODS,
  type LabellingMethodName,
  loadLabeller,
} from '../../translate/label/index.js';
import { encodingOption, examples } from '../options.js';
import { print, printable, reporting } from '../terminal.js';

interface Flags {
  readonly method: LabellingMethodName;
  readonly gold?: string;
  readonly encoding?: string;
}

async function printLabels(labeller: Labeller, text: string, place?: Place): Promise<void> {
  checkQueryLength(text, place);
  await print(formatLabels(await labeller.annotate(splitTokens(printable(text)))));
}

async function printScores(labeller: Labeller, gold: string, options: ReadOptions): Promise<void> {
  const scores = await assessLabeller(labeller, await readLabels(gold, options), options);
  const rows = [
    ['Queries', String(scores.queries)],
    ['Tokens', String(scores.tokens)],
    ...namedLabellingScores(scores).map(([name, value]) => [name, value.toFixed(4)]),
  ];
  await print(formatTable({ header: ['Measure', 'Value'], rows }, 'text'));
}

async function label(words: string[], { method, gold, encoding }: Flags): Promise<void> {
  if (gold !== undefined && words.length > 0) throw new UsageError('give either a text or --gold, not both');
  const options = { ...reporting, encoding };
  const labeller = await loadLabeller(method);
  if (gold !== undefined) return printScores(labeller, gold, options);
  if (words.length > 0) {
    for (const text of words.join(' ').split('\n')) await printLabels(labeller, text);
    return;
  }
  for await (const { text, line } of readLines('-', options))
    await printLabels(labeller, text, { file: 'standard input', line });
}

export const command = new Command('label')
  .description('Mark each word of a Roman query as Hindi or English, and spell the Hindi ones in Devanagari.')
  .argument('[text...]', 'without it, one query per line is read from standard input')
  .addOption(
    new Option('--method <name>', "paper is the FIRE 2013 system's")
      .choices(LABELLING_METHODS)
      .default('default'),
  )
  .option(
    '--gold <file>',
    "score the method on labelled queries, in FIRE's form or one token and label per line",
  )
  .addOption(encodingOption())
  .addHelpText(
    'after',
    examples('setu label "palak paneer recipe"', 'setu label --method paper --gold labelled.txt'),
  )
  .action(label);
