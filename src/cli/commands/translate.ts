import { Command } from 'commander';
import { UsageError } from '../../errors.js';
import type { Engine } from '../../retrieve/engine.js';
import { withIndex } from '../../retrieve/open.js';
import { baseLanguage } from '../../text/script.js';
import { describeQuery } from '../../translate/describe.js';
import { Interpreter } from '../../translate/interpreter.js';
import { examples, languageTag } from '../options.js';
import { type TranslationFlags, translationOptions, withTranslationFlags } from '../search-options.js';
import { print, printable, printJson } from '../terminal.js';

interface Flags extends TranslationFlags {
  readonly to?: string;
  readonly index?: string;
  readonly json?: boolean;
}

async function translate(text: string, target: Engine | string, flags: Flags): Promise<void> {
  const interpreter = new Interpreter(target, translationOptions(flags));
  if (flags.to && baseLanguage(flags.to) !== baseLanguage(interpreter.language)) {
    throw new UsageError(`--to is ${flags.to}, but the index is in ${interpreter.language}`);
  }
  const query = await interpreter.interpret(text, flags.from);
  await (flags.json ? printJson(query) : print(printable(describeQuery(query))));
}

export const command = withTranslationFlags(new Command('translate'))
  .description('Show the structured query that a query becomes in another language.')
  .argument('<query...>', 'the words to translate')
  .option('--to <language>', "the language to translate into; by default the index's", languageTag)
  .option('--index <folder>', 'keep to the words of this collection, and disambiguate by it')
  .option('--json', 'print the query as JSON')
  .addHelpText('after', examples('setu translate "भारत के प्रधान मंत्री" --from hi --to en'))
  .action((query: string[], flags: Flags) => {
    const text = query.join(' ');
    if (flags.index) return withIndex(flags.index, (engine) => translate(text, engine, flags));
    if (!flags.to) throw new UsageError('give the language to translate into with --to, or an --index');
    return translate(text, flags.to, flags);
  });
