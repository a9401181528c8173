import { Command } from 'commander';
import { readLineBatches } from '../../formats/lines.js';
import type { Direction, ReadOptions } from '../../formats/records.js';
import { DEFAULT_TOP } from '../../transliterate/decoder.js';
import { loadTransliterator, SPECS } from '../../transliterate/load.js';
import { encodingOption, examples, languageTag, positiveInteger } from '../options.js';
import { print, printable, reporting } from '../terminal.js';

interface Flags extends Direction {
  readonly transliterator: string;
  readonly top: number;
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
    ),
  )
  .action(transliterate);

async function transliterate(words: string[], flags: Flags): Promise<void> {
  const { from, to, top, encoding } = flags;
  const options = { ...reporting, encoding, timeoutSeconds: flags.timeout };
  const transliterator = await loadTransliterator(flags.transliterator, { from, to }, options);
  const unspelt: string[] = [];
  const lineFor = async (line: string): Promise<string> => {
    const word = line.trim().replace(/\s/g, ' ');
    const candidates = await transliterator.transliterate(word, { top });
    if (candidates.length === 0 && /\p{L}/u.test(word)) unspelt.push(word.slice(0, SHOWN_LETTERS));
    return printable([word, ...candidates.map(({ text }) => text)].join('\t'));
  };
  for await (const batch of words.length > 0 ? [words] : standardInput(options)) {
    for (const line of await Promise.all(batch.map(lineFor))) await print(line);
  }
  if (unspelt.length === 0 || flags.transliterator === 'none') return;
  const count = unspelt.length === 1 ? '1 word' : `${unspelt.length} words`;
  reporting.warn(`no candidate from ${from} to ${to} for ${count}: ${unspelt.slice(0, 3).join(', ')}`);
}

async function* standardInput(options: ReadOptions): AsyncGenerator<string[]> {
  for await (const lines of readLineBatches('-', options)) yield lines.map(({ text }) => text);
}
