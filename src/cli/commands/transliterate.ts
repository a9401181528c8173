import { Command, Option } from 'commander';
import { readLineBatches } from '../../formats/lines.js';
import type { Direction, ReadOptions } from '../../formats/records.js';
import { DEFAULT_TOP } from '../../transliterate/decoder.js';
import { type LoadOptions, loadTransliterator } from '../../transliterate/load.js';
import { SPECS } from '../../transliterate/transliterator.js';
import { loadTextTransliterator } from '../../transliterate/running-text/text-transliterator.js';
import { encodingOption, examples, languageTag, positiveInteger } from '../options.js';
import { print, printable, reporting } from '../terminal.js';

interface Flags extends Direction {
  readonly transliterator: string;
  readonly top: number;
  readonly text?: boolean;
  readonly timeout?: number;
  readonly encoding?: string;
}

const SHOWN_LETTERS = 30;

export const command = new Command('transliterate')
  .description('Spell words in another script. Prints each word and its candidates, separated by tabs.')
  .argument('[words...]', 'without any, one per line is read from standard input')
  .requiredOption('--from <language>', 'language of the words; en for Roman script', languageTag)
  .requiredOption('--to <language>', 'language to spell them in', languageTag)
  .option('--transliterator <spec>', SPECS, 'default')
  .option('--top <number>', 'the most candidates per word', positiveInteger, DEFAULT_TOP)
  .addOption(new Option('--text', 'convert running text, and print only that').conflicts('top'))
  .option(
    '--timeout <seconds>',
    'how long exec:COMMAND may take for one batch (default: 300)',
    positiveInteger,
  )
  .addOption(encodingOption())
  .addHelpText(
    'after',
    examples(
      'setu transliterate --from hi --to en धड़कन सपने',
      'setu transliterate --from en --to hi --transliterator names.model --top 10 < names.txt',
      'setu transliterate --from ur --to hi --text < story.txt',
    ),
  )
  .action(transliterate);

/** Gives the output for a line of input, and the words in it that had no candidate. */
type Converter = (line: string) => Promise<{ text: string; unspelt: readonly string[] }>;

async function transliterate(words: string[], flags: Flags): Promise<void> {
  const { from, to, encoding } = flags;
  const options = { ...reporting, encoding, timeoutSeconds: flags.timeout };
  const convert = await (flags.text ? textConverter : wordConverter)(flags, options);
  const unspelt: string[] = [];
  const given = flags.text ? [words.join(' ')] : words;
  for await (const batch of words.length > 0 ? [given] : standardInput(options)) {
    for (const line of await Promise.all(batch.map(convert))) {
      for (const word of line.unspelt) unspelt.push(word.slice(0, SHOWN_LETTERS));
      await print(printable(line.text));
    }
  }
  if (unspelt.length === 0 || flags.transliterator === 'none') return;
  const count = unspelt.length === 1 ? '1 word' : `${unspelt.length} words`;
  reporting.warn(`no candidate from ${from} to ${to} for ${count}: ${unspelt.slice(0, 3).join(', ')}`);
}

async function wordConverter(
  { from, to, top, transliterator: spec }: Flags,
  options: LoadOptions,
): Promise<Converter> {
  const transliterator = await loadTransliterator(spec, { from, to }, options);
  return async (line) => {
    const word = line.trim().replace(/\s/g, ' ');
    const spellings = (await transliterator.transliterate(word, { top })).map(({ text }) => text);
    const isUnspelt = spellings.length === 0 && /\p{L}/u.test(word);
    return { text: [word, ...spellings].join('\t'), unspelt: isUnspelt ? [word] : [] };
  };
}

async function textConverter(
  { from, to, transliterator: spec }: Flags,
  options: LoadOptions,
): Promise<Converter> {
  const transliterator = await loadTextTransliterator(spec, { from, to }, options);
  return (line) => transliterator.transliterate(line);
}

async function* standardInput(options: ReadOptions): AsyncGenerator<string[]> {
  for await (const lines of readLineBatches('-', options)) yield lines.map(({ text }) => text);
}
