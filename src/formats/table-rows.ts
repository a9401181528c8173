import { CsvError, parse } from 'csv-parse/sync';
import { InputError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { tooLarge } from './file-errors.js';
import type { Line } from './lines.js';
import { DELIMITER_LINE, SPACES, TAB } from './table-delimiter.js';

const LENIENT_CSV = { record_delimiter: '\n', trim: true, relax_quotes: true, relax_column_count: true };

export interface Row {
  /** Without white space around them. */
  readonly cells: readonly string[];
  /** Where the row begins. */
  readonly line: number;
}

/** The text of one row, which is several lines if a quoted cell holds line ends. */
interface RowText extends Line {
  readonly isQuoted?: boolean;
}

/** How a line ends: outside quotes, inside a quoted cell, or having shown that its quotes are just text. */
type Quoting = 'closed' | 'open' | 'text';

/**
 * Turns lines into rows. csv-parse reads the rows whose quoting is sound. The rest are split at the delimiter,
 * which is several times quicker, and keeps the bare quotes that TSV text is full of.
 */
export class RowSplitter {
  private unfinished: Line[] = [];
  private unfinishedSize = 0;

  constructor(
    private readonly file: string,
    private readonly delimiter: string,
  ) {}

  split(lines: readonly Line[]): Row[] {
    const texts: RowText[] = [];
    for (const line of lines) {
      if (this.unfinished.length > 0) this.continueRow(line, texts);
      else this.beginRow(line, texts);
    }
    return this.toRows(texts);
  }

  end(): Row[] {
    const line = this.unfinished[0]?.line;
    if (line === undefined || this.delimiter === TAB) return this.toRows(this.unfinished);
    throw new InputError('a quote opens here and never closes', { file: this.file, line });
  }

  private beginRow(line: Line, texts: RowText[]): void {
    const { text } = line;
    if (text[0] === '#' && (text[1] === ' ' || !text.includes(this.delimiter))) return;
    if (line.line === 1 && DELIMITER_LINE.test(text)) return;
    const quoting = this.delimiter !== SPACES && text.includes('"') ? this.quoting(text, false) : 'text';
    if (quoting === 'open') [this.unfinished, this.unfinishedSize] = [[line], text.length];
    else texts.push(quoting === 'closed' ? { ...line, isQuoted: true } : line);
  }

  private continueRow(line: Line, texts: RowText[]): void {
    const lines = this.unfinished;
    const first = lines[0]!;
    const quoting =
      lines.length === 1 && this.areTsvRows(first, line) ? 'text' : this.quoting(line.text, true);
    if (quoting !== 'open') this.unfinished = [];
    if (quoting === 'text') {
      for (const earlier of lines) texts.push(earlier);
      return this.beginRow(line, texts);
    }
    lines.push(line);
    this.unfinishedSize += line.text.length + 1;
    if (this.unfinishedSize > LIMITS.lineBytes)
      throw tooLarge('a quoted cell', LIMITS.lineBytes, this.file, first.line);
    if (quoting === 'open') return;
    texts.push({ text: lines.map(({ text }) => text).join('\n'), line: first.line, isQuoted: true });
  }

  /** Whether two lines look like two rows, the first with a bare quote, more than like one cell with a line end. */
  private areTsvRows(first: Line, second: Line): boolean {
    if (this.delimiter !== TAB || first.text[0] === '"' || second.text.includes(`"${TAB}`)) return false;
    return first.text.split(TAB).length === second.text.split(TAB).length;
  }

  private quoting(text: string, beginsInQuotes: boolean): Quoting {
    for (let at = 0, inQuotes = beginsInQuotes; ; inQuotes = false) {
      while (text[at] === ' ') at++;
      if (inQuotes || text[at] === '"') {
        at = text.indexOf('"', inQuotes ? at : at + 1);
        while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
        if (at < 0) return 'open';
        do at++;
        while (text[at] === ' ');
        if (at < text.length && text[at] !== this.delimiter) return 'text';
      }
      at = text.indexOf(this.delimiter, at) + 1;
      if (at === 0) return 'closed';
    }
  }

  private toRows(texts: readonly RowText[]): Row[] {
    const quoted = this.parseQuoted(
      texts.filter(({ isQuoted }) => isQuoted).map(({ text }) => text),
    ).values();
    const rows: Row[] = [];
    for (const { text, line, isQuoted } of texts) {
      const cells = isQuoted ? quoted.next().value! : this.splitPlain(text);
      for (let column = 0; column < cells.length; column++) cells[column] = cells[column]!.trim();
      if (cells.some((cell) => cell !== '')) rows.push({ cells, line });
    }
    return rows;
  }

  private splitPlain(text: string): string[] {
    return this.delimiter === SPACES ? text.trim().split(/[ \t]+/) : text.split(this.delimiter);
  }

  /** In one call, as starting csv-parse costs more than a row does. A row that it refuses is found by halving. */
  private parseQuoted(texts: readonly string[]): string[][] {
    if (texts.length === 0) return [];
    try {
      const rows = parse(`${texts.join('\n')}\n`, { ...LENIENT_CSV, delimiter: this.delimiter });
      if (rows.length === texts.length) return rows;
    } catch (error) {
      if (!(error instanceof CsvError)) throw error;
    }
    if (texts.length === 1) return [this.splitPlain(texts[0]!)];
    const half = texts.length >> 1;
    return [...this.parseQuoted(texts.slice(0, half)), ...this.parseQuoted(texts.slice(half))];
  }
}
