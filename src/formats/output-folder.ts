import { mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { InputError } from '../errors.js';
import { PARTIAL_PREFIX } from './atomic.js';
import { asFileError } from './file-errors.js';
import { lockFolder } from './folder-lock.js';

const MARK_PREFIX = '.setu-folder-';
/** What a file manager or a file system leaves in a folder that its user thinks empty. */
const LITTER = ['.DS_Store', 'Thumbs.db', 'desktop.ini', 'lost+found', '.gitkeep'];

/**
 * Runs `work` as the only writer of a folder that is new, empty, or marked by an earlier call with this `kind`
 * (such as "index"). Any other folder is refused untouched. `work` must leave the `.setu-*` files alone.
 */
export async function withOutputFolder<T>(folder: string, kind: string, work: () => Promise<T>): Promise<T> {
  const unlock = await claim(folder, kind).catch((error: unknown) => {
    throw asFileError(error, folder);
  });
  try {
    const leftovers = (await readdir(folder, { recursive: true })).filter((name) =>
      basename(name).startsWith(PARTIAL_PREFIX),
    );
    for (const name of leftovers) await rm(join(folder, name), { force: true });
    return await work();
  } finally {
    unlock();
  }
}

async function claim(folder: string, kind: string): Promise<() => void> {
  await mkdir(folder, { recursive: true });
  const names = (await readdir(folder)).filter((name) => !LITTER.includes(name));
  if (names.length === 0) await writeFile(join(folder, MARK_PREFIX + kind), '');
  else if (!names.includes(MARK_PREFIX + kind)) {
    const otherKind = names.find((name) => name.startsWith(MARK_PREFIX))?.slice(MARK_PREFIX.length);
    const problem = otherKind ? `holds a setu ${otherKind}` : `is not empty, and is not a setu ${kind}`;
    throw new InputError(`this folder ${problem}; choose a new or empty one`, { file: folder });
  }
  return lockFolder(folder);
}
