import { InputError } from '../../errors.js';
import { readJsonLines } from '../json-lines.js';
import { type OpenFile, toNfc } from '../lines.js';
import type { Document } from '../records.js';
import { NamedValues } from './named-values.js';

/** An object without an id gets `idPrefix` and its number in the file. */
export async function* readJsonDocuments(opened: OpenFile, idPrefix: string): AsyncIterable<Document[]> {
  let layout: NamedValues | undefined;
  let count = 0;
  for await (const { record, line } of readJsonLines(opened)) {
    const place = { file: opened.file, line };
    const names = Object.keys(record);
    const values = Object.values(record);
    if (!layout || String(layout.names) !== String(names)) layout = new NamedValues(names);
    if (++count === 1) layout.requireText(place);
    const id = values[layout.position('id')];
    if (typeof id === 'number' && Math.abs(id) > Number.MAX_SAFE_INTEGER) {
      throw new InputError('this id is too large a number to be read exactly; put it in quotes', place);
    }
    const textPosition = layout.position('text');
    const texts = values.map((value, position) => textOf(value, position === textPosition ? '\n' : ', '));
    yield [layout.document(texts, `${idPrefix}-${count}`, place)];
  }
}

/** A list, such as a song's lines or its singers, is joined. Nested objects have no text. */
function textOf(value: unknown, separator: string): string {
  const isScalar = (item: unknown): boolean => typeof item !== 'object';
  return toNfc([value].flat().filter(isScalar).join(separator).trim());
}
