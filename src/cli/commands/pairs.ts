import { Command } from 'commander';
import { collect } from '../../collections.js';
import { InputError } from '../../errors.js';
import { readPairs } from '../../formats/pairs.js';
import type { Direction, WordPair } from '../../formats/records.js';
import { readWordCounts } from '../../formats/word-list.js';
import { writePairs } from '../../mine/write.js';
import { loadTransliterator } from '../../transliterate/load.js';
import { SPECS } from '../../transliterate/transliterator.js';
import { coveringPairs } from '../../transliterate/pairs/covering.js';
import { generatePairs } from '../../transliterate/pairs/generated.js';
import { encodingOption, examples, languageTag, positiveInteger } from '../options.js';
import { printSummary, reporting } from '../terminal.js';

interface Flags extends Direction {
  readonly out: string;
  readonly encoding?: string;
}

const EXAMPLES = {
  generate: 'setu pairs generate hindi-words.txt --from hi --to en --out generated.tsv',
  cover: 'setu pairs cover generated.tsv --from en --to hi --size 20000 --out training.tsv',
};

export const command = new Command('pairs')
  .description('Make or choose word pairs for setu train.')
  .addHelpText('after', examples(EXAMPLES.generate, EXAMPLES.cover));

tool('generate', 'Pair each word of a list with the spellings that rules give it.')
  .argument('<words>', 'a word list, a frequency list or plain text')
  .option('--transliterator <spec>', SPECS, 'rules')
  .option('--top <number>', 'the most spellings per word', positiveInteger, 3)
  .action(generate);

tool('cover', 'Choose, greedily, few pairs that show how all neighbouring letters are spelt.')
  .argument('<pairs>', 'words with their transliterations: TSV, CSV, JSON Lines or NEWS XML')
  .option('--size <number>', 'how many pairs to choose (default: enough to cover all once)', positiveInteger)
  .action(cover);

function tool(name: keyof typeof EXAMPLES, description: string): Command {
  return command
    .command(name)
    .description(description)
    .requiredOption('--from <language>', 'language of the source words; en for Roman script', languageTag)
    .requiredOption('--to <language>', 'language of their spellings', languageTag)
    .requiredOption('--out <file>', 'where to write the pairs, as TSV')
    .addOption(encodingOption())
    .addHelpText('after', examples(EXAMPLES[name]));
}

async function generate(file: string, flags: Flags & { transliterator: string; top: number }): Promise<void> {
  const { from, to, top, encoding } = flags;
  const options = { ...reporting, encoding };
  const rules = await loadTransliterator(flags.transliterator, { from, to }, options);
  const words = [...(await readWordCounts(file, options)).keys()];
  const pairs = await generatePairs(words, rules, { ...reporting, top });
  if (pairs.length === 0)
    throw new InputError(`none of its words can be spelt from ${from} to ${to}`, { file });
  await save(pairs, flags);
}

async function cover(file: string, flags: Flags & { size?: number }): Promise<void> {
  const { from, to, size, encoding } = flags;
  const pairs = await collect(readPairs(file, { from, to }, { ...reporting, encoding }));
  await save(coveringPairs(pairs, { ...reporting, size }), flags);
}

async function save(pairs: readonly WordPair[], { out }: Flags): Promise<void> {
  await writePairs(out, pairs);
  await printSummary(`${pairs.length} pairs`, out);
}
