import { LIMITS } from '../limits.js';
import { joinChunks, withFirst } from './bytes.js';
import { readUtf8 } from './decode.js';
import { tooLarge } from './file-errors.js';
import type { ReadOptions } from './records.js';

const LF = 0x0a;
/** Small enough that a batch's rows are garbage before the collector has to move them. */
const BATCH_BYTES = 1 << 16;
const HEAD = { lines: 100, characters: 1 << 20 };
/** Normalising sorts a run of marks in quadratic time. No language has over 30 in a row (Unicode's UAX 15). */
const THIRTY_MARKS = /\p{M}{30}(?=\p{M})/gu;
const ASCII = /^[\n -~]*$/;

/** What the decoder gives. */
export type Chunks = AsyncIterable<Buffer> | Iterable<Buffer>;

export interface Line {
  readonly text: string;
  /** Counted from 1. */
  readonly line: number;
}

/** A file whose first lines have been read, so that its format can be told even if it is a pipe. */
export interface OpenFile {
  readonly file: string;
  readonly head: readonly Line[];
  /** The first character that is not white space. */
  readonly opening: string;
  /** All lines, from the first. */
  readonly batches: AsyncIterable<readonly Line[]>;
}

export function toNfc(text: string): string {
  return ASCII.test(text) ? text : text.replace(THIRTY_MARKS, '$&\u034f').normalize('NFC');
}

/** A whole file, in NFC with LF line ends. */
export async function readText(path: string, options?: ReadOptions): Promise<string> {
  return toNfc((await joinChunks(readUtf8(path, options), path)).toString());
}

/** Every line, blank ones too, in NFC. Each comes as soon as it is complete, so a terminal is answered at once. */
export async function* readLines(path: string, options?: ReadOptions): AsyncGenerator<Line> {
  for await (const batch of readLineBatches(path, options)) for (const line of batch) yield line;
}

/** As `readLines`, many at a time, which saves a promise per line. */
export function readLineBatches(path: string, options?: ReadOptions): AsyncGenerator<Line[]> {
  return splitLines(readUtf8(path, options), path);
}

async function* splitLines(chunks: Chunks, path: string): AsyncGenerator<Line[]> {
  let count = 0;
  let unfinished: Buffer[] = [];
  let unfinishedBytes = 0;
  const split = (parts: Buffer[]): Line[] =>
    toNfc(Buffer.concat(parts).toString())
      .split('\n')
      // Files joined with `cat` keep their byte-order marks.
      .map((text) => ({ text: text.charCodeAt(0) === 0xfeff ? text.slice(1) : text, line: ++count }));

  for await (const chunk of inBatchSize(chunks)) {
    const end = chunk.lastIndexOf(LF);
    unfinishedBytes += end < 0 ? chunk.length : chunk.indexOf(LF);
    if (unfinishedBytes > LIMITS.lineBytes) throw tooLarge('a line', LIMITS.lineBytes, path, count + 1);
    if (end >= 0) {
      yield split([...unfinished, chunk.subarray(0, end)]);
      unfinished = [];
      unfinishedBytes = chunk.length - end - 1;
    }
    unfinished.push(chunk.subarray(end + 1));
  }
  if (unfinishedBytes > 0) yield split(unfinished);
}

async function* inBatchSize(chunks: Chunks): AsyncGenerator<Buffer> {
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += BATCH_BYTES) yield chunk.subarray(at, at + BATCH_BYTES);
  }
}

export function openFile(path: string, options?: ReadOptions): Promise<OpenFile> {
  return openChunks(readUtf8(path, options), path);
}

/** As `openFile`, for a file whose decoding has already begun. */
export async function openChunks(chunks: Chunks, path: string): Promise<OpenFile> {
  const rest = splitLines(chunks, path);
  let first: Line[] = [];
  let characters = 0;
  while (first.length < HEAD.lines && characters < HEAD.characters) {
    const batch = await rest.next();
    if (batch.done) break;
    first = first.concat(batch.value);
    for (const { text } of batch.value) characters += text.length;
  }
  const opening = first.find(({ text }) => text.trim() !== '')?.text.trimStart()[0] ?? '';
  return { file: path, head: first.slice(0, HEAD.lines), opening, batches: withFirst(first, rest) };
}

/** The whole of an open file. */
export async function textOf({ file, batches }: OpenFile): Promise<string> {
  const parts: string[] = [];
  let size = 0;
  for await (const batch of batches) {
    parts.push(batch.map(({ text }) => text).join('\n'));
    size += Buffer.byteLength(parts.at(-1)!);
    if (size > LIMITS.wholeFileBytes) throw tooLarge('this kind of file', LIMITS.wholeFileBytes, file);
  }
  return parts.join('\n');
}
