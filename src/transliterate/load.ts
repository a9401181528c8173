import { existsSync } from 'node:fs';
import { InputError } from '../errors.js';
import type { Direction, ReadOptions } from '../formats/records.js';
import { loadBundledTransliterator } from './bundled.js';
import { openModelFile } from './models.js';
import type { Transliterator } from './transliterator.js';

export type LoadOptions = ReadOptions;

/** What a SPEC may be, for help and messages. */
export const SPECS = 'default, none, a model file, table:FILE or exec:COMMAND';

export async function loadTransliterator(
  spec: string,
  direction: Direction,
  options: LoadOptions = {},
): Promise<Transliterator> {
  const { from, to } = direction;
  if (spec === 'default') return loadBundledTransliterator(direction);
  if (spec === 'none') return { from, to, transliterate: async () => [] };
  if (!existsSync(spec)) throw new InputError(`no such file; a transliterator is ${SPECS}`, { file: spec });
  return openModelFile(spec, direction, options);
}
