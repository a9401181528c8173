import { InputError } from '../errors.js';
import { openFile, type Line } from './lines.js';
import { parseDecimal } from './numbers.js';
import type { ReadOptions } from './records.js';
import { SPACES } from './table-delimiter.js';
import { readTable } from './table.js';

type Role = 'topic' | 'document' | 'value' | 'tag';
type Columns = Partial<Record<Role, number>>;

/** What tells qrels from runs. Both give a number to a document under a topic. */
export interface TrecLayout {
  /** What the number is called in messages. */
  readonly value: string;
  readonly isWhole?: boolean;
  readonly valueNames: readonly string[];
  /** The columns of a file without a header, by how many its first row has. */
  readonly columns: (width: number) => Columns | undefined;
  readonly expected: string;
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
  let columns: Columns | undefined;
  let tag: string | undefined;
  for await (const part of readTable(opened, { ...options, names, delimiter, allowSpaces: true })) {
    for (const { cells, line } of part.rows) {
      columns ??= part.header ? part.columns : layout.columns(cells.findLastIndex(Boolean) + 1);
      const topic = cells[columns?.topic ?? -1];
      const document = cells[columns?.document ?? -1];
      const text = cells[columns?.value ?? -1];
      if (!topic || !document || !text) throw new InputError(`expected ${layout.expected}`, { file, line });
      const value = parseDecimal(text);
      if (value === undefined)
        throw new InputError(`the ${layout.value} "${text}" is not a number`, { file, line });
      if (layout.isWhole && !Number.isInteger(value))
        throw new InputError(`the ${layout.value} "${text}" is not a whole number`, { file, line });
      let documents = values.get(topic);
      if (!documents) values.set(topic, (documents = new Map<string, number>()));
      if (documents.has(document))
        throw new InputError(`document ${document} is listed twice in topic ${topic}`, { file, line });
      documents.set(document, value);
      tag = cells[columns?.tag ?? -1];
    }
  }
  return { values, tag };
}

/** TREC's own form mixes spaces and tabs, and its ids may hold commas, which would mislead the table reader. */
function isSpaceSeparated(head: readonly Line[], layout: TrecLayout): boolean {
  const rows = head.map(({ text }) => text.trim()).filter((text) => text !== '' && text[0] !== '#');
  const fitting = rows.filter((text) => {
    const cells = text.split(/\s+/, 20);
    const value = cells[layout.columns(cells.length)?.value ?? -1];
    return !/[",;]/.test(cells[0]!) && parseDecimal(value ?? '') !== undefined;
  });
  return 2 * fitting.length > rows.length;
}
