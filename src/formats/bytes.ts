import { createReadStream, readFileSync, statSync } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip, gunzipSync } from 'node:zlib';
import { InputError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { asFileError, errorCode, tooLarge } from './file-errors.js';

const CHUNK_BYTES = 1024 * 1024;

function isGzip(bytes: Buffer): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** A file's bytes in large chunks, unpacked if they are gzip. `-` is standard input. */
export async function* readBytes(path: string): AsyncGenerator<Buffer> {
  try {
    const chunks = readRaw(path);
    const first = await chunks.next();
    if (first.done) return;
    const all = withFirst(first.value, chunks);
    yield* isGzip(first.value) ? gunzip(all, path) : all;
  } catch (error) {
    throw asFileError(error, path);
  }
}

/** All of `readBytes` at once, for a file that is parsed whole. */
export async function readAllBytes(path: string): Promise<Buffer> {
  return joinChunks(readBytes(path), path);
}

export async function joinChunks(chunks: AsyncIterable<Buffer>, file: string): Promise<Buffer> {
  const all: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > LIMITS.wholeFileBytes) throw tooLarge('this kind of file', LIMITS.wholeFileBytes, file);
    all.push(chunk);
  }
  return Buffer.concat(all, size);
}

/** The bytes themselves, or what they hold if they are gzip. */
export function unpack(bytes: Buffer, file: string): Buffer {
  try {
    return isGzip(bytes) ? gunzipSync(bytes, { maxOutputLength: LIMITS.wholeFileBytes }) : bytes;
  } catch (error) {
    if (errorCode(error) !== 'ERR_BUFFER_TOO_LARGE') throw asFileError(error, file);
    throw tooLarge('what a small gzip file unpacks to', LIMITS.wholeFileBytes, file);
  }
}

/** Puts back an item that was taken from a stream to look at it. */
export async function* withFirst<T>(first: T, rest: AsyncGenerator<T>): AsyncGenerator<T> {
  try {
    yield first;
    yield* rest;
  } finally {
    await rest.return(undefined);
  }
}

async function* readRaw(path: string): AsyncGenerator<Buffer> {
  const status = path === '-' ? undefined : statSync(path);
  // For a small file, a stream's trips to the thread pool cost several times as much as the reading.
  if (status?.isFile() && status.size <= CHUNK_BYTES) yield readFileSync(path);
  else yield* status ? createReadStream(path, { highWaterMark: CHUNK_BYTES }) : process.stdin;
}

async function* gunzip(packed: AsyncIterable<Buffer>, file: string): AsyncGenerator<Buffer> {
  const unpacker = createGunzip({ chunkSize: CHUNK_BYTES / 4 });
  // A failure anywhere in the pipeline destroys the unpacker, and so surfaces in the loop.
  pipeline(packed, unpacker, () => {});
  let size = 0;
  for await (const chunk of unpacker as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > LIMITS.decompressedBytes) throw tooLarge('unpacked data', LIMITS.decompressedBytes, file);
    if (size > LIMITS.wholeFileBytes && size > LIMITS.compressionRatio * unpacker.bytesWritten) {
      const reason = `unpacks to over ${LIMITS.compressionRatio} times its size, which is the limit; text does not`;
      throw new InputError(reason, { file });
    }
    yield chunk;
  }
}
