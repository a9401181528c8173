import { InputError } from '../errors.js';
import { openFile, type OpenFile } from './lines.js';
import type { ReadOptions } from './records.js';
import { Skipped } from './skipped.js';
import { children, readXmlRecords, textIn } from './xml.js';

/** A name of the NEWS shared task, spelt as its file has it. */
export interface NewsName {
  /** Its `ID`, or else its position, counted from 1. */
  readonly id: number;
  readonly source: string;
  /** By their `ID`: the references of a corpus, or the ranked candidates of a results file. May be empty. */
  readonly targets: readonly string[];
  readonly line: number;
}

/** The names of a `TransliterationCorpus` or of `TransliterationTaskResults`. */
export async function* readNewsNames(
  source: string | OpenFile,
  options: ReadOptions = {},
): AsyncGenerator<NewsName> {
  const opened = typeof source === 'string' ? await openFile(source, options) : source;
  const { file } = opened;
  const skipped = new Skipped('name', options);
  let position = 0;
  for await (const name of readXmlRecords(opened, 'name')) {
    position++;
    const [spelling] = children(name, 'sourcename').map((element) => textIn(element));
    const targets = children(name, 'targetname')
      .sort((a, b) => Number(a.attributes.id) - Number(b.attributes.id) || 0)
      .map((element) => textIn(element))
      .filter(Boolean);
    const { line } = name;
    if (spelling) yield { id: Number(name.attributes.id) || position, source: spelling, targets, line };
    else skipped.add('without a <SourceName>', { file, line });
  }
  if (position === 0) throw new InputError('holds no <Name> elements, so it is not NEWS XML', { file });
  skipped.report();
}
