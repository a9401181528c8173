import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../errors.js';
import { readBilingualRows } from '../bilingual-rows.js';
import { openFile } from '../lines.js';
import { parseDecimal } from '../numbers.js';
import type { DictionaryEntry, Direction, ReadOptions } from '../records.js';
import { Skipped } from '../skipped.js';
import { entriesOfArticles } from './articles.js';
import { readDictd } from './dictd.js';
import { splitSenses } from './glosses.js';
import { readStarDict } from './stardict.js';

const WEIGHT_NAMES = ['weight', 'probability', 'prob', 'p', 'score', 'count', 'frequency', 'freq'];
const PART_ENDING = /\.(ifo|index|(idx|syn|dict)(\.[dg]z)?)$/;
/** Phrases beyond this in one cell are a definition; pairing each with each would take quadratic time. */
const MOST_SENSES = 100;

/**
 * The entries of a table, a MUSE list, or a dictd or StarDict dictionary, whichever way round it was written.
 * For the last two, `path` is any of the files, their common name, or a folder that holds just one dictionary.
 */
export async function* readDictionary(
  path: string,
  direction: Direction,
  options: ReadOptions = {},
): AsyncGenerator<DictionaryEntry> {
  const base = baseName(path);
  if (base === undefined) {
    for await (const entries of tableEntries(path, direction, options))
      for (const entry of entries) yield entry;
    return;
  }
  const articles = await (existsSync(`${base}.ifo`) ? readStarDict : readDictd)(base, options);
  for (const entry of entriesOfArticles(articles, direction, path, options)) yield entry;
}

/** The name that a dictionary's several files share; undefined for a dictionary in one file. */
function baseName(path: string): string | undefined {
  const status = existsSync(path) ? statSync(path) : undefined;
  if (status?.isDirectory()) {
    const names = readdirSync(path).filter((name) => /\.(ifo|index)$/.test(name));
    return names.length === 1 ? baseName(join(path, names[0]!)) : undefined;
  }
  if (status && !PART_ENDING.test(path)) return undefined;
  const base = path.replace(PART_ENDING, '');
  if (existsSync(`${base}.ifo`) || existsSync(`${base}.index`)) return base;
  // A lone .dict may well be a table.
  if (!status || path.endsWith('.dict')) return undefined;
  throw new InputError(`needs ${base}.ifo (StarDict) or ${base}.index (dictd) beside it`, { file: path });
}

async function* tableEntries(
  file: string,
  direction: Direction,
  options: ReadOptions,
): AsyncGenerator<DictionaryEntry[]> {
  const skipped = new Skipped('line', options);
  for await (const rows of readBilingualRows(
    await openFile(file, options),
    direction,
    WEIGHT_NAMES,
    options,
  )) {
    const entries: DictionaryEntry[] = [];
    for (const row of rows) {
      const place = { file, line: row.line };
      const weight = row.number === undefined ? undefined : parseDecimal(row.number);
      if (row.number !== undefined && !(weight !== undefined && weight >= 0)) {
        throw new InputError(`the weight "${row.number}" is not a number of 0 or more`, place);
      }
      const [sources, targets] = [splitSenses(row.source), splitSenses(row.target)];
      if (Math.min(sources.length, targets.length) > MOST_SENSES) {
        throw new InputError(`both sides hold over ${MOST_SENSES} senses, which is the limit`, place);
      }
      if (sources.length === 0 || targets.length === 0)
        skipped.add('with only markup or remarks on one side', place);
      for (const source of sources) {
        for (const target of targets)
          entries.push(weight === undefined ? { source, target } : { source, target, weight });
      }
    }
    yield entries;
  }
  skipped.report();
}
