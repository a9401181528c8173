import { Command, InvalidArgumentError, Option } from 'commander';
import { collect } from '../../collections.js';
import { writeModelFile } from '../../formats/model-file.js';
import { readPairs } from '../../formats/pairs.js';
import type { Direction, WordPair } from '../../formats/records.js';
import { readWordCounts } from '../../formats/word-list.js';
import type { Method, Setting, Settings } from '../../transliterate/method.js';
import { METHODS } from '../../transliterate/methods.js';
import { trainModel } from '../../transliterate/models.js';
import { unmetDemand } from '../../transliterate/settings.js';
import { encodingOption, examples, languageTag } from '../options.js';
import { addRuleOptions, readRuleData, type RuleFlags } from '../rule-options.js';
import { printSummary, reporting } from '../terminal.js';

interface Flags extends Direction, RuleFlags {
  readonly pairs?: string[];
  readonly words?: string;
  readonly sourceWords?: string;
  readonly out: string;
  readonly encoding?: string;
}

function example(method: string): string {
  const input = method === 'rules' ? '--rules hi-en.rules' : '--pairs names.tsv';
  return examples(`setu train ${method} ${input} --from hi --to en --words english.txt --out names.model`);
}

export const command = new Command('train')
  .description('Train a transliterator, to be used as --transliterator MODEL.')
  .usage('METHOD [options]')
  .addHelpText('after', example('joint'));

for (const [name, load] of METHODS) command.addCommand(methodCommand(name, (await load()).method));

function methodCommand(name: string, { summary, settings, openReversed }: Method): Command {
  const subcommand = new Command(name).description(summary);
  const words = new Option('--words <file>', 'a frequency list or plain text in the target language');
  if (name === 'rules') addRuleOptions(subcommand);
  else
    subcommand.requiredOption(
      '--pairs <files...>',
      'words with their spellings: TSV, CSV, JSON Lines or NEWS XML',
    );
  subcommand
    .requiredOption('--from <language>', 'language that the model reads; en for Roman script', languageTag)
    .requiredOption('--to <language>', 'language that it writes', languageTag)
    .addOption(words.makeOptionMandatory(name === 'rules'))
    .requiredOption('--out <model>', 'where to write the model')
    .addOption(encodingOption())
    .addHelpText('after', example(name))
    .action((flags: Flags & Settings) =>
      train(
        name,
        flags,
        Object.fromEntries(Object.keys(settings).map((setting) => [setting, flags[setting]])),
      ),
    );
  if (openReversed) subcommand.option('--source-words <file>', 'as --words, for the opposite direction');
  for (const [key, setting] of Object.entries(settings)) subcommand.addOption(settingOption(key, setting));
  return subcommand;
}

function settingOption(name: string, setting: Setting): Option {
  const flag = name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  const isNumber = typeof setting.default === 'number';
  const option = new Option(`--${flag} <${isNumber ? 'number' : 'name'}>`, setting.description);
  if (setting.choices) option.choices(setting.choices.map(String));
  return option.default(setting.default).argParser((text) => {
    const value = isNumber && text.trim() !== '' ? Number(text) : text;
    const expected = unmetDemand(setting, value);
    if (expected) throw new InvalidArgumentError(`Expected ${expected}.`);
    return value;
  });
}

async function train(method: string, flags: Flags, settings: Partial<Settings>): Promise<void> {
  const { from, to, encoding, out } = flags;
  const options = { ...reporting, encoding };
  let pairs: WordPair[] = [];
  for (const file of flags.pairs ?? [])
    pairs = pairs.concat(await collect(readPairs(file, { from, to }, options)));
  const countsIn = (file?: string) => (file === undefined ? undefined : readWordCounts(file, options));
  const data = {
    from,
    to,
    pairs,
    rules: await readRuleData(flags, options),
    words: await countsIn(flags.words),
    sourceWords: await countsIn(flags.sourceWords),
  };
  await writeModelFile(out, await trainModel(method, data, { ...reporting, settings }));
  await printSummary(data.rules ? `${data.rules.base.rules.length} rules` : `${pairs.length} pairs`, out);
}
