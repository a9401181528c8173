import { InputError, type Place } from '../../errors.js';
import type { OpenFile } from '../lines.js';
import type { Document, ReadOptions } from '../records.js';
import { readTable, type Row } from '../table.js';
import { FIELD_NAMES } from './field-names.js';
import { NamedValues } from './named-values.js';

/** What a table without a header holds, by its width. */
const USUAL_COLUMNS = [['text'], ['id', 'text'], ['id', 'title', 'text']];

/** A row without an id gets `idPrefix` and its number in the table. */
export async function* readTableDocuments(
  opened: OpenFile,
  idPrefix: string,
  options: ReadOptions,
): AsyncIterable<Document[]> {
  const { file } = opened;
  let layout: NamedValues | undefined;
  let count = 0;
  for await (const part of readTable(opened, { ...options, names: FIELD_NAMES })) {
    const rows = [...part.rows];
    if (rows.length === 0) continue;
    const columns = (layout ??= new NamedValues(part.header ?? takeHeader(rows) ?? usualColumns(rows, file)));
    columns.requireText({ file });
    yield rows.map(({ cells, line }) => {
      const place = { file, line };
      return columns.document(fitted(cells, columns, place), `${idPrefix}-${++count}`, place);
    });
  }
}

/** A header in which only the text's column has a name that we know. */
function takeHeader(rows: Row[]): readonly string[] | undefined {
  return new NamedValues(rows[0]!.cells).position('text') >= 0 ? rows.shift()!.cells : undefined;
}

/** Goes by a row of the median width, since a title above the table is narrower. */
function usualColumns(rows: readonly Row[], file: string): string[] {
  const widthOf = ({ cells }: Row): number => cells.findLastIndex((cell) => cell !== '') + 1;
  const typical = rows.toSorted((left, right) => widthOf(left) - widthOf(right))[rows.length >> 1]!;
  const { cells, line } = typical;
  const columns = USUAL_COLUMNS[widthOf(typical) - 1];
  if (columns && (columns.length === 1 || !/\s/.test(cells[0]!))) return columns;
  throw new InputError('cannot tell the columns apart; add a header row, such as id,title,text', {
    file,
    line,
  });
}

/** Cells beyond the last column are the rest of an unquoted text, if the text comes last. */
function fitted(cells: readonly string[], columns: NamedValues, place: Place): readonly string[] {
  const width = columns.names.length;
  const surplus = cells.slice(width).filter((cell) => cell !== '');
  if (surplus.length === 0) return cells;
  if (columns.position('text') === width - 1)
    return cells.with(width - 1, [cells[width - 1], ...surplus].join(', '));
  throw new InputError(`${cells.length} cells under ${width} columns; put the text in quotes`, place);
}
