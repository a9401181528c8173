import { Command, InvalidArgumentError } from 'commander';
import { parseDecimal } from '../../formats/numbers.js';
import { readParallel } from '../../formats/parallel.js';
import type { Direction, ReadOptions } from '../../formats/records.js';
import { alignText } from '../../mine/aligned-text.js';
import { type MinerName, minePairs } from '../../mine/mine-pairs.js';
import { COST_THRESHOLD } from '../../mine/miners/rules.js';
import { LEAST_WEIGHT, translationTable } from '../../mine/translation-table.js';
import { writePairs, writeTranslations } from '../../mine/write.js';
import { encodingOption, examples, languageTag } from '../options.js';
import { printSummary, reporting } from '../terminal.js';

interface Flags extends Direction, Pick<ReadOptions, 'encoding'> {
  readonly out: string;
  readonly leastWeight?: number;
  readonly equivalences?: string;
  readonly threshold?: number;
}

const example = (method: string): string =>
  `setu mine ${method} news.hi.txt news.ur.txt --from hi --to ur --out ${method === 'translations' ? 'table' : 'pairs'}.tsv`;

export const command = new Command('mine')
  .description('Learn a translation table, or a list of transliteration pairs, from parallel text.')
  .usage('METHOD SOURCE_TEXT [TARGET_TEXT] [options]')
  .addHelpText('after', examples(example('translations'), example('unsupervised')));

method('translations', 'A weighted table of translations, to be used as --dictionary in either direction.')
  .option('--least-weight <number>', 'leave out lighter translations', amount, LEAST_WEIGHT)
  .action(mineTranslations);

miner(
  'unsupervised',
  'Transliteration pairs between any two scripts, by a model that filters its own input.',
);
miner('rules', 'Transliteration pairs by weighted edit distance over a file of equivalent letters.')
  .option('--equivalences <file>', 'lines of letters, equivalent and cost; bundled for hi and ur')
  .option('--threshold <number>', 'the highest cost of a pair that is kept', amount, COST_THRESHOLD);
miner('soundex', "Transliteration pairs by their sounds, for the Indic scripts and Urdu's.");
miner('unfiltered', 'All pairs of aligned words, whether they are transliterations or not.');

function method(name: string, description: string): Command {
  return command
    .command(name)
    .description(description)
    .argument('<source-text>', 'one sentence per line, or a TMX file that holds both languages')
    .argument('[target-text]', 'the translations, line for line')
    .requiredOption('--from <language>', 'language of the source text', languageTag)
    .requiredOption('--to <language>', 'language of the target text', languageTag)
    .requiredOption('--out <file>', 'where to write the result, as TSV')
    .addOption(encodingOption())
    .addHelpText('after', examples(example(name)));
}

function miner(name: MinerName, description: string): Command {
  return method(name, description).action(
    async (source: string, target: string | undefined, flags: Flags) => {
      const pairs = await minePairs(name, textOf(source, target, flags), flags, { ...flags, ...reporting });
      await writePairs(flags.out, pairs);
      await summarise(pairs.length, 'pairs', flags);
    },
  );
}

async function mineTranslations(source: string, target: string | undefined, flags: Flags): Promise<void> {
  const table = translationTable(
    await alignText(textOf(source, target, flags), flags, reporting),
    flags.leastWeight,
  );
  await writeTranslations(flags.out, table);
  await summarise(table.length, 'translations', flags);
}

function textOf(source: string, target: string | undefined, flags: Flags): ReturnType<typeof readParallel> {
  return readParallel(target === undefined ? [source] : [source, target], flags, { ...flags, ...reporting });
}

async function summarise(count: number, noun: string, { from, to, out }: Flags): Promise<void> {
  if (count === 0)
    reporting.warn(`found no ${noun}; check that the text is in ${from} and ${to}, and is parallel`);
  await printSummary(`${count} ${noun}`, out);
}

function amount(text: string): number {
  const value = parseDecimal(text);
  if (value === undefined || value < 0) throw new InvalidArgumentError('Expected a number, 0 or more.');
  return value;
}
