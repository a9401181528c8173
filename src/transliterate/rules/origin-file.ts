import { InputError } from '../../errors.js';
import type { ReadOptions } from '../../formats/records.js';
import { Skipped } from '../../formats/skipped.js';
import { readTable, type Row } from '../../formats/table.js';
import { canonical } from '../../text/spelling.js';

const NAMES = { word: ['word', 'source', 'name'], origin: ['origin', 'label', 'class'] };
/** Each origin costs a model, and a search for every word. */
const MOST_ORIGINS = 50;

/** Word → origin, from a table of two columns. */
export async function readOriginFile(file: string, options: ReadOptions = {}): Promise<Map<string, string>> {
  const labels = new Map<string, string>();
  const skipped = new Skipped('line', options);
  let columns: { word: number; origin: number } | undefined;
  for await (const part of readTable(file, { ...options, names: NAMES, allowSpaces: true })) {
    for (const { cells, line } of part.rows) {
      columns ??= { ...guessColumns(part.rows), ...part.columns };
      const [word, origin] = [columns.word, columns.origin].map((column) =>
        canonical(cells[column] ?? '').trim(),
      );
      if (!word || !origin) skipped.add('without a word and its origin', { file, line });
      else if ((labels.get(word) ?? origin) !== origin)
        skipped.add('giving a word a second origin', { file, line });
      else labels.set(word, origin);
    }
  }
  skipped.report();
  const { size } = new Set(labels.values());
  if (size >= 2 && size <= MOST_ORIGINS) return labels;
  throw new InputError(`expected words with 2 to ${MOST_ORIGINS} different origins, and found ${size}`, {
    file,
  });
}

/** The origins are the column that repeats itself more. */
function guessColumns(rows: readonly Row[]): { word: number; origin: number } {
  const distinct = (column: number): number => new Set(rows.map(({ cells }) => cells[column])).size;
  return distinct(0) < distinct(1) ? { word: 1, origin: 0 } : { word: 0, origin: 1 };
}
