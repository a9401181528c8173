import { InputError, UsageError } from '../../errors.js';
import { parseDecimal } from '../../formats/numbers.js';
import { orient } from '../../formats/orientation.js';
import type { Direction, ReadOptions } from '../../formats/records.js';
import { readTable, type Row } from '../../formats/table.js';
import { Skipped } from '../../formats/skipped.js';
import { resourcePath } from '../../resources.js';
import { scriptOfLanguage } from '../../text/script.js';
import { canonical } from '../../text/spelling.js';

/** Letters that may stand for each other, at a cost. One side may be empty. */
export interface Equivalence {
  readonly source: string;
  readonly target: string;
  readonly cost: number;
}

/** How the file writes an empty side. */
const NOTHING = '-';
const NAMES = { source: ['source'], target: ['target'], cost: ['cost'] };

/** Reads lines of `source TAB target TAB cost`. Their scripts decide which column is the source. */
export async function readEquivalences(
  file: string,
  direction: Direction,
  options: ReadOptions = {},
): Promise<Equivalence[]> {
  let columns = { source: 0, target: 1, cost: 2 };
  let rows: Row[] = [];
  for await (const part of readTable(file, { ...options, names: NAMES, allowSpaces: true })) {
    columns = { ...columns, ...part.columns };
    rows = rows.concat(part.rows);
  }
  const cells = rows.map((row) => row.cells);
  const [sourceColumn, targetColumn] = orient(cells, [columns.source, columns.target], direction, file);
  const titles = new Skipped('line', options);
  const equivalences: Equivalence[] = [];
  for (const { cells, line } of rows) {
    const [source, target] = [lettersOf(cells[sourceColumn]), lettersOf(cells[targetColumn])];
    const cost = parseDecimal(cells[columns.cost] ?? '');
    if (cost !== undefined && cost >= 0 && source + target !== '')
      equivalences.push({ source, target, cost });
    else if (equivalences.length === 0 && cells.length <= columns.cost)
      titles.add('above the first equivalence', { file, line });
    else
      throw new InputError(`expected letters, their equivalent or ${NOTHING}, and a cost of 0 or more`, {
        file,
        line,
      });
  }
  if (equivalences.length === 0)
    throw new InputError('holds no lines of letters, equivalent and cost', { file });
  titles.report();
  return equivalences;
}

/** The package's own equivalences, which join Devanagari and Urdu's script in either direction. */
export function bundledEquivalences(direction: Direction): Promise<Equivalence[]> {
  const { from, to } = direction;
  if ([from, to].map(scriptOfLanguage).sort().join() !== 'Arabic,Devanagari') {
    throw new UsageError(
      `the bundled equivalences are for hi and ur; give --equivalences for ${from} and ${to}`,
    );
  }
  return readEquivalences(resourcePath('equivalences/hi-ur.tsv'), direction);
}

function lettersOf(cell = ''): string {
  return cell === NOTHING ? '' : canonical(cell).replaceAll(' ', '');
}
