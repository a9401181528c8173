import { randomUUID } from 'node:crypto';
import type { Stats } from 'node:fs';
import { mkdir, open, readlink, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { asFileError, errorCode } from './file-errors.js';

export type Content =
  string | Uint8Array | Iterable<string> | AsyncIterable<string> | AsyncIterable<Uint8Array>;

/** How the name of a file begins while it is being written. */
export const PARTIAL_PREFIX = '.setu-partial-';
export const STANDARD_OUTPUT = ['-', '/dev/stdout', '/dev/fd/1'];
const WRITE_CHARACTERS = 1 << 16;

/**
 * After a crash, a full disk or a failure of `content`, the path holds the old file or the whole new one.
 * A symbolic link is followed; standard output (`-`), a device or a pipe is simply written to.
 */
export async function writeFileAtomically(path: string, content: Content): Promise<void> {
  const pieces = inLargePieces(content);
  if (STANDARD_OUTPUT.includes(path)) return writeToStandardOutput(pieces);
  try {
    const existing = await stat(path).catch((error: unknown) => {
      if (errorCode(error) !== 'ENOENT') throw error;
    });
    if (existing && !existing.isFile()) await writeFile(path, pieces);
    else await replace(await followLinks(path), pieces, existing || undefined);
  } catch (error) {
    throw asFileError(error, path);
  }
}

async function replace(path: string, pieces: AsyncIterable<string | Uint8Array>, old?: Stats): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  const partial = join(dirname(path), PARTIAL_PREFIX + randomUUID());
  const handle = await open(partial, 'wx', old?.mode);
  try {
    await writeFile(handle, pieces);
    await handle.sync();
    await handle.close();
    await rename(partial, path);
  } catch (error) {
    await handle.close();
    await rm(partial, { force: true });
    throw error;
  }
}

/** Unlike `realpath`, this also follows a link to a file that does not exist yet. */
async function followLinks(path: string): Promise<string> {
  const target = await readlink(path).catch(() => undefined);
  return target === undefined ? path : followLinks(resolve(await realpath(dirname(path)), target));
}

async function writeToStandardOutput(pieces: AsyncIterable<string | Uint8Array>): Promise<void> {
  for await (const piece of pieces) await new Promise((written) => process.stdout.write(piece, written));
}

async function* inLargePieces(content: Content): AsyncGenerator<string | Uint8Array> {
  if (typeof content === 'string' || content instanceof Uint8Array) {
    yield content;
    return;
  }
  let gathered = '';
  for await (const piece of content) {
    if (typeof piece !== 'string') {
      yield piece;
      continue;
    }
    gathered += piece;
    if (gathered.length < WRITE_CHARACTERS) continue;
    yield gathered;
    gathered = '';
  }
  yield gathered;
}
