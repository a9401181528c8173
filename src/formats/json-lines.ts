import { InputError, type Place } from '../errors.js';
import { openFile, textOf, toNfc, type OpenFile } from './lines.js';
import type { ReadOptions } from './records.js';

/** A blank line, a comment, or the fence of a pasted block of Markdown. */
const NO_RECORD = /^\s*($|#|\/\/|```)/;

export type JsonObject = Readonly<Record<string, unknown>>;

export interface JsonLine {
  readonly record: JsonObject;
  /** For the items of a JSON array, the line where the array begins. */
  readonly line: number;
}

/** Whether a file begins as JSON Lines or as a JSON array of objects does. */
export function looksLikeJson({ head }: OpenFile): boolean {
  const starts = head.map(({ text }) => text.slice(0, 100)).filter((text) => !NO_RECORD.test(text));
  return /^\s*(\[\s*)?\{\s*["}]/.test(starts.join('\n'));
}

/** One object per line, streamed; or one array of objects, read whole. */
export async function* readJsonLines(
  source: string | OpenFile,
  options?: ReadOptions,
): AsyncGenerator<JsonLine> {
  const opened = typeof source === 'string' ? await openFile(source, options) : source;
  const { file } = opened;
  if (opened.opening === '[') {
    const items = parse(await textOf(opened), { file }) as unknown[];
    for (const item of items) yield { record: asObject(item, { file }), line: 1 };
    return;
  }
  for await (const batch of opened.batches) {
    for (const { text, line } of batch) {
      if (!NO_RECORD.test(text))
        yield { record: asObject(parse(text, { file, line }), { file, line }), line };
    }
  }
}

/** The first of the named values that is text or a number. Names match as column names do. */
export function textField(record: JsonObject, names: readonly string[]): string | undefined {
  const keys = Object.keys(record);
  for (const name of names) {
    const value = record[name] ?? record[keys.find((key) => fieldName(key) === name) ?? name];
    if (typeof value === 'string' || typeof value === 'number') return toNfc(String(value));
  }
  return undefined;
}

/** One spelling for `Doc ID`, `doc_id` and `docid`. */
export function fieldName(name: string): string {
  return name.toLowerCase().replace(/[\s_.-]/g, '');
}

function parse(text: string, place: Place): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(`not valid JSON Lines: ${(error as Error).message}`, place);
  }
}

function asObject(value: unknown, place: Place): JsonObject {
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return value as JsonObject;
  throw new InputError('expected a JSON object, such as {"id": "1", "text": "…"}', place);
}
