import { existsSync } from 'node:fs';
import { InputError, UsageError } from '../errors.js';
import type { Direction, ReadOptions } from '../formats/records.js';
import { loadBundledTransliterator } from './bundled.js';
import { openModelFile } from './models.js';
import type { CommandOptions } from './outside/command.js';
import { bundledRuleFiles } from './rules/bundled.js';
import { SPECS, type Transliterator } from './transliterator.js';

export type LoadOptions = ReadOptions & CommandOptions;

export async function loadTransliterator(
  spec: string,
  direction: Direction,
  options: LoadOptions = {},
): Promise<Transliterator> {
  const { from, to } = direction;
  if (spec === 'default') return loadBundledTransliterator(direction);
  if (spec === 'rules') return openModelFile(bundledRuleFiles(direction).model, direction);
  if (spec === 'none') return { from, to, transliterate: async () => [] };
  const [, kind, argument = ''] = /^(table|exec):(.*)$/s.exec(spec) ?? [];
  if (kind && argument.trim() === '')
    throw new UsageError(`nothing follows "${kind}:"; a transliterator is ${SPECS}`);
  if (kind === 'table') return (await import('./outside/table.js')).loadTable(argument, direction, options);
  if (kind === 'exec')
    return (await import('./outside/command.js')).commandTransliterator(argument, direction, options);
  if (!existsSync(spec)) throw new InputError(`no such file; a transliterator is ${SPECS}`, { file: spec });
  return openModelFile(spec, direction, options);
}
