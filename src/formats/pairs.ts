import { InputError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { canonical } from '../text/spelling.js';
import { readBilingualRows } from './bilingual-rows.js';
import { openFile } from './lines.js';
import { countParser } from './numbers.js';
import type { Direction, ReadOptions, WordPair } from './records.js';
import { Skipped } from './skipped.js';

const COUNT_NAMES = ['count', 'attestations', 'frequency', 'freq', 'n', 'weight'];
/** From a word's first letter to its last, which leaves out the brackets and commas around it. */
const LETTERS = /[\p{L}\p{M}\p{N}](?:\S*[\p{L}\p{M}\p{N}])?/gu;

/** Transliteration pairs from a table (Dakshina, Aksharantar), JSON Lines (Aksharantar) or NEWS XML. */
export async function* readPairs(
  path: string,
  direction: Direction,
  options: ReadOptions = {},
): AsyncGenerator<WordPair> {
  const parseCount = countParser(path, options);
  const skipped = new Skipped('pair', options);
  for await (const rows of readBilingualRows(
    await openFile(path, options),
    direction,
    COUNT_NAMES,
    options,
  )) {
    for (const { source, target, number, line } of rows) {
      const place = { file: path, line };
      const count = number === undefined ? 1 : parseCount(number, line);
      if (count === undefined) throw new InputError(`the count "${number}" is not a number`, place);
      const pairs = splitName(source, target);
      if (pairs.length === 0) skipped.add('whose sides differ in their number of words', place);
      for (const pair of pairs) {
        if (Math.max(pair.source.length, pair.target.length) <= LIMITS.wordLetters) yield { ...pair, count };
        else skipped.add(`with a word of over ${LIMITS.wordLetters} letters`, place);
      }
    }
  }
  skipped.report();
}

/** A name's words beside their transliterations, in canonical spelling; none if their numbers differ. */
export function splitName(source: string, target: string): Omit<WordPair, 'count'>[] {
  const sources = canonical(source).match(LETTERS) ?? [];
  const targets = canonical(target).match(LETTERS) ?? [];
  if (sources.length !== targets.length) return [];
  return sources.map((word, position) => ({ source: word, target: targets[position]! }));
}
