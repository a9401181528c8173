import { InputError, type Place } from '../errors.js';
import { openFile, type Line } from './lines.js';
import { parseDecimal } from './numbers.js';
import type { ReadOptions } from './records.js';
import { Skipped } from './skipped.js';
import { SPACES } from './table-delimiter.js';
import { readTable, TITLE_ROWS } from './table.js';

type Columns = Partial<Record<'topic' | 'document' | 'value' | 'tag', number>>;

/** What tells qrels from runs. Both give a number to a document under a topic. */
export interface TrecLayout {
  /** What the number is called in messages. */
  readonly value: string;
  readonly valueNames: readonly string[];
  readonly isWhole?: boolean;
  /** Which of the layout's fixed sets of columns a row has, if any. Not asked where there is a header. */
  readonly columns: (cells: readonly string[]) => Columns | undefined;
  readonly expected: string;
  /** The file that is easily given in this one's place, and how many columns it has. */
  readonly mistakenFor: { readonly name: string; readonly width: number };
}

export interface TrecRows {
  /** Topic → document → number, in the order of the file. */
  readonly values: Map<string, Map<string, number>>;
  /** The last row's, as in trec_eval. */
  readonly tag?: string;
}

export const TOPIC_ID_NAMES = ['qid', 'queryid', 'topicid', 'num', 'number', 'topicnumber'];
const NAMES = {
  topic: [...TOPIC_ID_NAMES, 'topic', 'query'],
  document: ['docid', 'docno', 'documentid', 'corpusid', 'pid', 'doc', 'document'],
  tag: ['tag', 'runid', 'runtag', 'runname', 'run', 'system', 'name'],
};

export async function readTrecRows(
  file: string,
  layout: TrecLayout,
  options?: ReadOptions,
): Promise<TrecRows> {
  const opened = await openFile(file, options);
  const delimiter = isSpaceSeparated(opened.head, layout) ? SPACES : undefined;
  const names = { ...NAMES, value: layout.valueNames };
  const values: TrecRows['values'] = new Map();
  const titles = new Skipped('line', options);
  let firstColumns: Columns | undefined;
  let tag: string | undefined;
  for await (const part of readTable(opened, { ...options, names, delimiter, allowSpaces: true })) {
    for (const { cells, line } of part.rows) {
      const place = { file, line };
      const columns = part.header ? part.columns : layout.columns(cells);
      if (!firstColumns && !part.header && titles.count < TITLE_ROWS && isTitle(cells, columns)) {
        titles.add('above the first row', place);
        continue;
      }
      firstColumns ??= columns;
      const topic = cells[columns?.topic ?? -1];
      const document = cells[columns?.document ?? -1];
      const value = cells[columns?.value ?? -1];
      if (!topic || !document || !value || columns !== firstColumns)
        throw new InputError(`expected ${layout.expected}${hintOfSwap(cells, layout)}`, place);
      let documents = values.get(topic);
      if (!documents) values.set(topic, (documents = new Map<string, number>()));
      if (documents.has(document))
        throw new InputError(`document ${document} is listed twice in topic ${topic}`, place);
      documents.set(document, parseValue(value, layout, place));
      tag = cells[columns?.tag ?? -1];
    }
  }
  if (values.size === 0 && titles.count > 0) throw new InputError(`expected ${layout.expected}`, { file });
  titles.report();
  return { values, tag };
}

function hintOfSwap(cells: readonly string[], { mistakenFor }: TrecLayout): string {
  const isOther = cells.length === mistakenFor.width && /^Q?0$/.test(cells[1]!);
  return isOther ? `; this looks like ${mistakenFor.name}, so check the order of the files` : '';
}

/** A row that has nothing of a judgment or a result: no digit in its topic, no 0 or Q0, and no number as its value. */
function isTitle(cells: readonly string[], columns?: Columns): boolean {
  const hasValue = parseDecimal(cells[columns?.value ?? -1] ?? '') !== undefined;
  return !hasValue && !/\d/.test(cells[0]!) && !/^Q?0$/.test(cells[1] ?? '');
}

function parseValue(text: string, layout: TrecLayout, place: Place): number {
  const value = parseDecimal(text);
  if (value !== undefined && (!layout.isWhole || Number.isInteger(value))) return value;
  throw new InputError(
    `the ${layout.value} "${text}" is not a ${value === undefined ? '' : 'whole '}number`,
    place,
  );
}

/** TREC's own form mixes spaces and tabs, and its ids may hold commas, which would mislead the table reader. */
function isSpaceSeparated(head: readonly Line[], layout: TrecLayout): boolean {
  const rows = head.map(({ text }) => text.trim()).filter((text) => text !== '' && text[0] !== '#');
  const fitting = rows.filter((text) => {
    const cells = text.split(/\s+/, 20);
    const value = cells[layout.columns(cells)?.value ?? -1];
    return !/[",;]/.test(cells[0]!) && parseDecimal(value ?? '') !== undefined;
  });
  return 2 * fitting.length > rows.length;
}
