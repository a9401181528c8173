import { InputError, type Place } from '../errors.js';
import { openFile, type OpenFile } from './lines.js';
import type { ReadOptions } from './records.js';
import { Skipped } from './skipped.js';
import { readTable } from './table.js';

export type WordLanguage = 'hi' | 'en';

export interface LabelledToken {
  readonly token: string;
  /** Undefined for what FIRE leaves out of scoring: names, punctuation and unclear words. */
  readonly language?: WordLanguage;
  /** A Hindi token in Devanagari. */
  readonly spelling?: string;
}

export type LabelledQuery = readonly LabelledToken[];

const FIRE_TOKEN = /^(.+)\\([A-Za-z_]+)(?:=(.*))?$/;
const HINDI_LABEL = /^(h|hi|hin|hindi|l)$/i;
const ENGLISH_LABEL = /^(e|en|eng|english)$/i;
const NAME_LABEL = /^(n|ne(_\w+)?)$/i;
const COLUMN_NAMES = {
  token: ['token', 'word'],
  label: ['label', 'language', 'lang', 'tag'],
  spelling: ['spelling', 'transliteration', 'devanagari'],
};

/** FIRE's form: `palak\H=पालक recipe\E`. */
export function formatLabels(query: LabelledQuery): string {
  const format = ({ token, language, spelling }: LabelledToken): string =>
    `${token}\\${language ? language[0]!.toUpperCase() : 'N'}${spelling ? `=${spelling}` : ''}`;
  return query.map(format).join(' ');
}

/** Labelled queries: one a line in FIRE's form, or one token and its label a line with blank lines between queries. */
export async function readLabels(path: string, options: ReadOptions = {}): Promise<LabelledQuery[]> {
  const opened = await openFile(path, options);
  const reader = new LabelReader(options);
  const filled = opened.head.filter(({ text }) => text.trim() !== '');
  const isFireForm = 2 * filled.filter(({ text }) => /\S\\[A-Za-z]/.test(text)).length >= filled.length;
  const queries = await (isFireForm ? reader.readFireForm(opened) : reader.readTokenRows(opened));
  if (!queries.flat().some(({ language }) => language)) {
    throw new InputError(
      'no token is labelled Hindi or English; expected word\\H and word\\E, or a word and HI or EN on each line',
      { file: path },
    );
  }
  reader.skipped.report();
  return queries;
}

class LabelReader {
  readonly skipped: Skipped;

  constructor(private readonly options: ReadOptions) {
    this.skipped = new Skipped('token', options);
  }

  async readFireForm({ file, batches }: OpenFile): Promise<LabelledQuery[]> {
    const queries: LabelledQuery[] = [];
    for await (const lines of batches) {
      for (const { text, line } of lines) {
        const query = splitTokens(text).map((written) => {
          const [, ...cells] = FIRE_TOKEN.exec(written) ?? [written, written];
          return this.labelled(cells, { file, line });
        });
        if (query.length > 0) queries.push(query);
      }
    }
    return queries;
  }

  async readTokenRows(opened: OpenFile): Promise<LabelledQuery[]> {
    const queries: LabelledToken[][] = [];
    let lastLine = -1;
    const parts = readTable(opened, { ...this.options, names: COLUMN_NAMES, allowSpaces: true });
    for await (const { columns, rows } of parts) {
      const { token = 0, label = 1, spelling = 2 } = columns;
      for (const { cells, line } of rows) {
        if (line > lastLine + 1) queries.push([]);
        lastLine = line;
        queries
          .at(-1)!
          .push(this.labelled([cells[token], cells[label], cells[spelling]], { file: opened.file, line }));
      }
    }
    return queries;
  }

  private labelled(
    [token = '', label = '', spelling = '']: (string | undefined)[],
    place: Place,
  ): LabelledToken {
    if (ENGLISH_LABEL.test(label)) return { token, language: 'en' };
    if (HINDI_LABEL.test(label)) {
      return /\p{Script=Devanagari}/u.test(spelling)
        ? { token, language: 'hi', spelling }
        : { token, language: 'hi' };
    }
    if (!NAME_LABEL.test(label)) this.skipped.add('labelled neither Hindi, English nor a name', place);
    return { token };
  }
}

/** In FIRE's task a token is whatever stands between spaces. */
export function splitTokens(text: string): string[] {
  return text.match(/\S+/g) ?? [];
}
