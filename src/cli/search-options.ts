import { type Command, InvalidArgumentError, Option } from 'commander';
import { RANKERS } from '../retrieve/engine.js';
import type { TranslationOptions } from '../translate/knowledge.js';
import { type Preset, PRESETS, STEP_NAMES, type StepName } from '../translate/steps.js';
import { SPECS } from '../transliterate/transliterator.js';
import { encodingOption, languageTag, repeatable } from './options.js';
import { reporting } from './terminal.js';

export interface TranslationFlags {
  readonly from?: string;
  readonly dictionary?: string[];
  readonly bundledDictionary: boolean;
  readonly transliterator?: string;
  readonly preset: Preset;
  readonly without?: StepName[];
  readonly encoding?: string;
}

/** Parses a comma-separated list of some of the choices. */
export function listOf<T extends string>(choices: readonly T[]): (value: string) => T[] {
  return (value) =>
    value.split(',').map((item) => {
      const choice = choices.find((each) => each === item.trim());
      if (!choice) throw new InvalidArgumentError(`"${item}" is not one of ${choices.join(', ')}.`);
      return choice;
    });
}

/** Adds the flags of every command that translates queries. */
export function withTranslationFlags(command: Command): Command {
  return command
    .option('--from <language>', 'language of the query; by default its script decides', languageTag)
    .option('--dictionary <file>', 'a dictionary to use beside the bundled one; repeatable', repeatable)
    .option('--no-bundled-dictionary', 'leave out the bundled dictionary and table')
    .option('--transliterator <spec>', SPECS)
    .addOption(new Option('--preset <name>', 'the translation system').choices(PRESETS).default('full'))
    .option('--without <steps>', `switch off some of ${STEP_NAMES.join(', ')}`, listOf(STEP_NAMES))
    .addOption(encodingOption());
}

export function translationOptions(flags: TranslationFlags): TranslationOptions {
  const { dictionary, bundledDictionary, transliterator, preset, without = [], encoding } = flags;
  const steps = Object.fromEntries(without.map((step) => [step, false]));
  return {
    dictionaries: dictionary,
    bundledDictionary,
    transliterator,
    preset,
    steps,
    encoding,
    ...reporting,
  };
}

export function rankerOption(): Option {
  return new Option('--ranker <name>', 'the ranking formula; tfidf by default').choices(RANKERS);
}
