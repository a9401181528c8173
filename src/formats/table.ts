import { fieldName } from './json-lines.js';
import { openFile, type OpenFile } from './lines.js';
import type { ReadOptions } from './records.js';
import { Skipped } from './skipped.js';
import { sniffDelimiter, SPACES, TAB } from './table-delimiter.js';
import { RowSplitter, type Row } from './table-rows.js';

export type { Row };

/** How many rows may stand above a header. */
export const TITLE_ROWS = 5;

export interface TableOptions<Role extends string> extends ReadOptions {
  /**
   * The names that each column may have in a header, best first, in lower case without spaces or punctuation.
   * A header is a row near the top that holds two of these names, or one of those of the role `id`.
   */
  readonly names?: Readonly<Record<Role, readonly string[]>>;
  /** Whether white space separates the cells when nothing else does. */
  readonly allowSpaces?: boolean;
  /** For a caller that knows it; by default it is told from the first lines. */
  readonly delimiter?: string;
}

/** Some of a table's rows. Every part of one table has the same header and columns. */
export interface TablePart<Role extends string> {
  /** As written, if the table has one. */
  readonly header?: readonly string[];
  /** The position of each column that the header names. */
  readonly columns: Partial<Record<Role, number>>;
  readonly rows: readonly Row[];
}

/** Streams a CSV or TSV file, without its blank lines, its `#` comments, its header and any title above that. */
export async function* readTable<Role extends string = never>(
  source: string | OpenFile,
  options: TableOptions<Role> = {},
): AsyncGenerator<TablePart<Role>> {
  const opened = typeof source === 'string' ? await openFile(source, options) : source;
  let layout: Omit<TablePart<Role>, 'rows'> | undefined;
  const delimiter = options.delimiter ?? sniffDelimiter(opened.head, options.allowSpaces ? SPACES : TAB);
  for await (const rows of rowBatches(opened, delimiter)) {
    if (rows.length === 0) continue;
    const part = layout ? { ...layout, rows } : firstPart(rows, opened.file, options);
    layout = part;
    yield part;
  }
}

async function* rowBatches({ file, batches }: OpenFile, delimiter: string): AsyncGenerator<Row[]> {
  const splitter = new RowSplitter(file, delimiter);
  for await (const lines of batches) yield splitter.split(lines);
  yield splitter.end();
}

function firstPart<Role extends string>(
  rows: Row[],
  file: string,
  options: TableOptions<Role>,
): TablePart<Role> {
  for (const [position, { cells }] of rows.slice(0, TITLE_ROWS + 1).entries()) {
    const columns = findColumns<Role>(cells, options.names ?? {});
    if (new Set(Object.values(columns)).size < 2 && !('id' in columns)) continue;
    const titles = new Skipped('line', options);
    for (const { line } of rows.slice(0, position)) titles.add('above the header', { file, line });
    titles.report();
    return { header: cells, columns, rows: rows.slice(position + 1) };
  }
  return { columns: {}, rows };
}

function findColumns<Role extends string>(
  cells: readonly string[],
  names: Readonly<Record<string, readonly string[]>>,
): Partial<Record<Role, number>> {
  const written = cells.map(fieldName);
  const found = Object.entries(names).flatMap(([role, candidates]) => {
    const name = candidates.find((candidate) => written.includes(candidate));
    return name === undefined ? [] : [[role, written.indexOf(name)]];
  });
  return Object.fromEntries(found) as Partial<Record<Role, number>>;
}
