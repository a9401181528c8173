import { writeFileAtomically } from '../formats/atomic.js';
import { compareBytes } from '../formats/hit-order.js';
import type { DictionaryEntry, WordPair } from '../formats/records.js';

/** Writes `source TAB target TAB weight`, which `--dictionary` reads. */
export function writeTranslations(
  path: string,
  entries: readonly Required<DictionaryEntry>[],
): Promise<void> {
  return writeSorted(
    path,
    entries.map(({ source, target, weight }) => [source, target, Number(weight.toPrecision(2))]),
  );
}

/** Writes `source TAB target TAB count`, which `--pairs` reads. */
export function writePairs(path: string, pairs: readonly WordPair[]): Promise<void> {
  return writeSorted(
    path,
    pairs.map(({ source, target, count }) => [source, target, count]),
  );
}

type Row = readonly [source: string, target: string, figure: number];

/** By source, the highest figure first. Words begin with a letter, so no cell is a spreadsheet's formula. */
function writeSorted(path: string, rows: readonly Row[]): Promise<void> {
  const sorted = rows.toSorted((a, b) => compareBytes(a[0], b[0]) || b[2] - a[2] || compareBytes(a[1], b[1]));
  return writeFileAtomically(
    path,
    sorted.map((row) => `${row.join('\t')}\n`),
  );
}
