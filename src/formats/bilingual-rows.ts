import { InputError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { baseLanguage, scriptOfLanguage } from '../text/script.js';
import { fieldName, looksLikeJson, readJsonLines, textField } from './json-lines.js';
import type { OpenFile } from './lines.js';
import { readNewsNames } from './news-xml.js';
import { parseCount } from './numbers.js';
import { orient, scriptTest, spreadSample } from './orientation.js';
import type { Direction, ReadOptions } from './records.js';
import { Skipped } from './skipped.js';
import { readTable, type Row, type TablePart } from './table.js';

const WIDEST = 12;
const BATCH_ROWS = 5000;

type Role = 'source' | 'target' | 'number';
type Names = Record<Role, readonly string[]>;

export interface BilingualRow {
  readonly source: string;
  readonly target: string;
  /** The weight or count, as written. */
  readonly number?: string;
  readonly line: number;
}

/**
 * The rows of a dictionary or a pair file (a table, JSON Lines or NEWS XML), turned to run in `direction`.
 * `numberNames` are the names that the column of weights or counts may have.
 */
export async function* readBilingualRows(
  opened: OpenFile,
  direction: Direction,
  numberNames: readonly string[],
  options: ReadOptions,
): AsyncGenerator<BilingualRow[]> {
  const { file } = opened;
  const names = {
    source: [...languageNames(direction.from), 'source', 'src', 'sourcename', 'headword', 'word', 'term'],
    target: [
      ...languageNames(direction.to),
      'target',
      'tgt',
      'trg',
      'targetname',
      'translation',
      'transliteration',
      'meaning',
      'gloss',
    ],
    number: numberNames,
  };
  const [fitsSource, fitsTarget] = [scriptTest(direction.from), scriptTest(direction.to)];
  const skipped = new Skipped('line', options);
  let columns: ReturnType<typeof chooseColumns> | undefined;
  let kept = 0;
  for await (const part of readParts(opened, names, options)) {
    if (part.rows.length === 0) continue;
    columns ??= chooseColumns(part, direction, file);
    const rows: BilingualRow[] = [];
    for (const { cells, line } of part.rows) {
      const source = cells[columns.source];
      const target = cells[columns.target];
      const number = columns.number === undefined ? undefined : cells[columns.number] || undefined;
      if (!source || !target) skipped.add('with only one side', { file, line });
      else if (source.length + target.length > LIMITS.entryCharacters)
        skipped.add('of over a million characters', { file, line });
      else if (fitsSource(source) && fitsTarget(target)) rows.push({ source, target, number, line });
      else if (fitsSource(target) && fitsTarget(source))
        rows.push({ source: target, target: source, number, line });
      else
        skipped.add(
          source === target ? 'with the same word on both sides' : 'with a side in the wrong script',
          { file, line },
        );
    }
    kept += rows.length;
    yield rows;
  }
  if (kept === 0) throw new InputError(`holds no pairs of ${direction.from} and ${direction.to}`, { file });
  skipped.report();
}

function languageNames(tag: string): string[] {
  const language = baseLanguage(tag);
  const name = new Intl.DisplayNames('en', { type: 'language' }).of(language) ?? language;
  const isRoman = scriptOfLanguage(tag) === 'Latin';
  const byScript = isRoman
    ? ['englishword', 'roman', 'latin', 'romanization', 'romanisation']
    : ['nativeword', 'native'];
  return [fieldName(tag), fieldName(name), ...byScript];
}

function readParts(opened: OpenFile, names: Names, options: ReadOptions): AsyncIterable<TablePart<Role>> {
  if (looksLikeJson(opened)) return inParts(jsonRows(opened, names));
  if (opened.head.some(({ text }) => /^\s*<(\?xml|transliteration|name[\s>])/i.test(text))) {
    return inParts(newsRows(opened, options));
  }
  return readTable(opened, { ...options, names, allowSpaces: true });
}

async function* jsonRows(opened: OpenFile, { source, target, number }: Names): AsyncGenerator<Row> {
  for await (const { record, line } of readJsonLines(opened)) {
    yield { cells: [source, target, number].map((names) => textField(record, names)?.trim() ?? ''), line };
  }
}

async function* newsRows(opened: OpenFile, options: ReadOptions): AsyncGenerator<Row> {
  for await (const { source, targets, line } of readNewsNames(opened, options)) {
    if (targets.length === 0) yield { cells: [source], line };
    for (const target of targets) yield { cells: [source, target], line };
  }
}

async function* inParts(all: AsyncIterable<Row>): AsyncGenerator<TablePart<Role>> {
  const columns = { source: 0, target: 1, number: 2 };
  const rows: Row[] = [];
  for await (const row of all) if (rows.push(row) === BATCH_ROWS) yield { columns, rows: rows.splice(0) };
  yield { columns, rows };
}

/** Without a header, the words are in the columns whose scripts fit, and the first figures after them count. */
function chooseColumns(
  { header, columns, rows }: TablePart<Role>,
  direction: Direction,
  file: string,
): { source: number; target: number; number?: number } {
  const sample = spreadSample(rows).map(({ cells }) => cells);
  const holdsFigures = (column: number): boolean => {
    const cells = sample.flatMap((row) => row[column] || []);
    return (
      cells.length > 0 && 2 * cells.filter((cell) => parseCount(cell) !== undefined).length >= cells.length
    );
  };
  const all = Array.from({ length: WIDEST }, (_, column) => column);
  const named = [columns.source, columns.target].filter((column) => column !== undefined);
  const candidates = named.length === 2 ? named : all.filter((column) => !holdsFigures(column));
  const [source, target] = orient(sample, candidates, direction, file);
  const unnamed = header
    ? undefined
    : all.find((column) => column > Math.max(source, target) && holdsFigures(column));
  return { source, target, number: columns.number ?? unnamed };
}
