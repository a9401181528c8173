export const TABLE_FORMATS = ['text', 'csv', 'markdown', 'latex'] as const;
export type TableFormat = (typeof TABLE_FORMATS)[number];

export interface ReportTable {
  readonly header: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

type Grid = readonly (readonly string[])[];

const PLAIN_NUMBER = /^[+-]?\d+(\.\d+)?(e[+-]?\d+)?%?$/i;
/** What stands in a column of figures: `0.52*`, `<0.001`, `3/1/2`, `-`, nothing. */
const FIGURE = /^[\d\s.,%/*†<>±+–-]*$/;
const LATEX_COMMANDS: Record<string, string> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  // After the `\\` that ends a row, LaTeX would take these for its arguments.
  '[': '{[}',
  '*': '{*}',
};

/** A table as text, with no line end after its last line. Columns of figures are set to the right. */
export function formatTable({ header, rows }: ReportTable, format: TableFormat): string {
  const grid = [header, ...rows];
  if (format === 'csv') return grid.map((row) => row.map(csvCell).join(',')).join('\n');
  const toRight = header.map((_, column) => rows.every((row) => FIGURE.test(row[column] ?? '')));
  const oneLine = mapCells(grid, (cell) => cell.replace(/\p{Cc}+/gu, ' '));
  return { text, markdown, latex }[format](oneLine, toRight).join('\n');
}

/** A leading apostrophe keeps a spreadsheet from running the text as a formula (OWASP, "CSV Injection"). */
function csvCell(cell: string): string {
  const guarded = /^(\s*[=+@-]|[\t\r])/.test(cell) && !PLAIN_NUMBER.test(cell) ? `'${cell}` : cell;
  return /[",;\t\r\n]/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}

function text(grid: Grid, toRight: boolean[]): string[] {
  return padded(grid, toRight).map((row) => row.join('  ').trimEnd());
}

function markdown(grid: Grid, toRight: boolean[]): string[] {
  const [header = [], ...rows] = mapCells(grid, (cell) => cell.replace(/[\\|`*[\]<&~]|\b_|_\b/g, '\\$&'));
  const lines = padded([header, header.map(() => '---'), ...rows], toRight);
  lines[1] = lines[1]!.map((cell, column) => '-'.repeat(cell.length - 1) + (toRight[column] ? ':' : '-'));
  return lines.map((row) => `| ${row.join(' | ')} |`);
}

function latex(grid: Grid, toRight: boolean[]): string[] {
  const escaped = mapCells(grid, (cell) =>
    cell.replace(/[\\~^<>|[*&%$#_{}]/g, (mark) => LATEX_COMMANDS[mark] ?? `\\${mark}`),
  );
  const [header = '', ...rows] = padded(escaped, toRight).map((row) => `${row.join(' & ')} \\\\`);
  const columns = toRight.map((right) => (right ? 'r' : 'l')).join('');
  return [`\\begin{tabular}{${columns}}`, '\\hline', header, '\\hline', ...rows, '\\hline', '\\end{tabular}'];
}

function mapCells(grid: Grid, change: (cell: string, column: number) => string): string[][] {
  return grid.map((row) => row.map(change));
}

/** Columns on a terminal: vowel signs above and below a letter take none. */
function width(cell: string): number {
  return [...cell.replace(/[\p{Mn}\p{Cf}]/gu, '')].length;
}

function padded(grid: Grid, toRight: boolean[]): string[][] {
  const widths = toRight.map((_, column) =>
    grid.reduce((most, row) => Math.max(most, width(row[column] ?? '')), 0),
  );
  return mapCells(grid, (cell, column) => {
    const padding = ' '.repeat(Math.max(0, (widths[column] ?? 0) - width(cell)));
    return toRight[column] ? padding + cell : cell + padding;
  });
}
