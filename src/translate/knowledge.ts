import { collect } from '../collections.js';
import { readDictionary } from '../formats/dictionary/index.js';
import type { Direction, ReadOptions } from '../formats/records.js';
import { hasBundledTransliterator } from '../transliterate/bundled.js';
import { loadTransliterator } from '../transliterate/load.js';
import type { Transliterator } from '../transliterate/transliterator.js';
import { hasBundledDictionary, loadBundledDictionaries } from './dictionary/bundled.js';
import { Dictionary } from './dictionary/dictionary.js';
import { type Preset, type Steps, stepsOf } from './steps.js';

export interface TranslationOptions extends ReadOptions {
  /** `full` by default. */
  readonly preset?: Preset;
  /** Switches single steps on or off, whatever the preset says. */
  readonly steps?: Partial<Steps>;
  /** Dictionary files, used beside the bundled dictionary. */
  readonly dictionaries?: readonly string[];
  /** False leaves out the bundled dictionary and the bundled table. */
  readonly bundledDictionary?: boolean;
  /** A SPEC, as on the command line, or your own implementation. */
  readonly transliterator?: string | Transliterator;
}

/** All that is known of one direction of translation. */
export interface Knowledge extends Direction {
  readonly dictionaries: readonly Dictionary[];
  readonly transliterator?: Transliterator;
  readonly steps: Steps;
}

export async function loadKnowledge(direction: Direction, options: TranslationOptions): Promise<Knowledge> {
  const steps = stepsOf(options.preset, options.steps);
  const useBundled = options.bundledDictionary !== false && hasBundledDictionary(direction);
  const [transliterator, ...sources] = await Promise.all([
    chooseTransliterator(direction, options),
    useBundled ? loadBundledDictionaries(direction, steps.table) : [],
    ...(options.dictionaries ?? []).map(
      async (path) => new Dictionary(await collect(readDictionary(path, direction, options)), direction.from),
    ),
  ]);
  const dictionaries = sources.flat();
  if (dictionaries.length === 0 && options.bundledDictionary !== false) {
    options.warn?.(
      `no dictionary from ${direction.from} to ${direction.to} is bundled; add one with --dictionary`,
    );
  }
  return { ...direction, dictionaries, transliterator, steps };
}

export async function chooseTransliterator(
  direction: Direction,
  options: TranslationOptions,
): Promise<Transliterator | undefined> {
  const { transliterator } = options;
  if (typeof transliterator === 'object') return transliterator;
  if (transliterator !== undefined || hasBundledTransliterator(direction)) {
    return loadTransliterator(transliterator ?? 'default', direction, options);
  }
  options.warn?.(
    `no transliterator from ${direction.from} to ${direction.to} is bundled; give one with --transliterator`,
  );
  return undefined;
}
