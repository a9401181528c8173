import { addTo } from '../collections.js';
import { InputError, type Place } from '../errors.js';
import { LIMITS } from '../limits.js';
import { wordForm } from '../text/spelling.js';
import { words } from '../text/tokens.js';
import { openFile, type Line, type OpenFile } from './lines.js';
import { countParser, parseCount } from './numbers.js';
import { spreadSample } from './orientation.js';
import type { ReadOptions } from './records.js';
import { Skipped } from './skipped.js';
import { readTable, type Row } from './table.js';

const NAMES = {
  word: ['word', 'form', 'token', 'term'],
  count: ['count', 'frequency', 'freq', 'n', 'weight'],
};

/** Word form → count, from a frequency list (a word and a count, in either order) or from plain text. */
export async function readWordCounts(path: string, options: ReadOptions = {}): Promise<Map<string, number>> {
  const opened = await openFile(path, options);
  const tokens = await (isFrequencyList(opened.head) ? readList(opened, options) : countTokens(opened));
  if (tokens.size === 0) throw new InputError('holds no words', { file: path });
  const counts = new Map<string, number>();
  for (const [token, count] of tokens) addTo(counts, wordForm(token), count);
  return counts;
}

function isFigure(cell = ''): boolean {
  return parseCount(cell) !== undefined;
}

function isFrequencyList(head: readonly Line[]): boolean {
  const lines = head.map(({ text }) => text.trim()).filter((text) => text !== '' && text[0] !== '#');
  return 2 * lines.filter(isListEntry).length >= lines.length;
}

/** A short row with a figure in a cell of its own, or two or three words that begin or end with a figure. */
function isListEntry(line: string): boolean {
  const text = line.slice(0, 500).replaceAll('"', '');
  const parts = text.split(/[\s,;]+/);
  if (parts.length < 2 || parts.length > 8) return false;
  const cells = parts.length <= 3 ? [parts[0], parts.at(-1)] : [];
  return [...cells, ...text.split(/[\t,;]/)].some((cell) => isFigure(cell));
}

function wordsAt(text: string, place: Place): string[] {
  if (
    text.length > LIMITS.entryCharacters &&
    text.split(/\s+/).some((run) => run.length > LIMITS.entryCharacters)
  ) {
    throw new InputError('over the limit of a million characters without a space', place);
  }
  return words(text);
}

async function countTokens({ file, batches }: OpenFile): Promise<Map<string, number>> {
  const counts = new Map<string, number>();
  for await (const batch of batches) {
    for (const { text, line } of batch)
      for (const token of wordsAt(text, { file, line })) addTo(counts, token);
  }
  return counts;
}

async function readList(opened: OpenFile, options: ReadOptions): Promise<Map<string, number>> {
  const counts = new Map<string, number>();
  const skipped = new Skipped('line', options);
  const countOf = countParser(opened.file, options);
  let columns: { word: number; count: number } | undefined;
  for await (const part of readTable(opened, { ...options, names: NAMES, allowSpaces: true })) {
    for (const { cells, line } of part.rows) {
      columns ??= { ...guessColumns(part.rows), ...part.columns };
      const count = countOf(cells[columns.count] ?? '', line);
      const tokens = wordsAt(cells[columns.word] ?? '', { file: opened.file, line });
      if (count === undefined) skipped.add('without a count', { file: opened.file, line });
      else if (tokens.length === 0) skipped.add('without a word', { file: opened.file, line });
      else for (const token of tokens) addTo(counts, token, count);
    }
  }
  skipped.report();
  return counts;
}

/** The count follows the word, unless nothing does, as in the output of `uniq -c`. */
function guessColumns(rows: readonly Row[]): { word: number; count: number } {
  const sample = spreadSample(rows);
  const figures = (column: number): number => sample.filter(({ cells }) => isFigure(cells[column])).length;
  const word = figures(0) > figures(1) ? 1 : 0;
  return {
    word,
    count: [word + 1, word + 2].find((column) => 2 * figures(column) >= sample.length) ?? 1 - word,
  };
}
