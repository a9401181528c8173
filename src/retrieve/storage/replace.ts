import { randomUUID } from 'node:crypto';
import { readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { writeFileAtomically } from '../../formats/atomic.js';
import { asFileError } from '../../formats/file-errors.js';
import { withOutputFolder } from '../../formats/output-folder.js';
import { formatManifest, INDEX_FORMAT, type Manifest, MANIFEST_FILE, readManifest } from '../manifest.js';
import { DataWriter } from './data-writer.js';

/** A data file, or a scratch file named after one. */
const OUR_FILE = /^data-[0-9a-f-]{36}\.bin/;

export type Commit = (description: Omit<Manifest, 'format' | 'data'>) => Promise<void>;

/**
 * Lets `work` fill a new data file beside the old one, as the folder's only writer.
 * Its commit renames the new manifest into place: before that moment the old index answers, and after it the new.
 */
export function replaceIndex(
  folder: string,
  work: (data: DataWriter, commit: Commit) => Promise<void>,
): Promise<void> {
  return withOutputFolder(folder, 'index', async () => {
    await removeUnusedFiles(folder);
    const data = await DataWriter.create(join(folder, `data-${randomUUID()}.bin`));
    try {
      await work(data, async (description) => {
        const manifest = { format: INDEX_FORMAT, ...description, data: await data.finish() };
        await writeFileAtomically(join(folder, MANIFEST_FILE), formatManifest(manifest));
      });
    } catch (error) {
      // A failed write, unlike a failed open, does not name its file.
      throw (error as NodeJS.ErrnoException).path === undefined ? asFileError(error, folder) : error;
    } finally {
      await data.close();
      await removeUnusedFiles(folder);
    }
  });
}

/** Clears away a replaced index, and whatever a failed or killed build left. */
async function removeUnusedFiles(folder: string): Promise<void> {
  const names = await readdir(folder);
  const manifest = await readManifest(folder).catch(() => undefined);
  // A manifest that we cannot read may be a later release's, whose files we cannot tell.
  if (!manifest && names.includes(MANIFEST_FILE)) return;
  for (const name of names) {
    if (OUR_FILE.test(name) && name !== manifest?.data.file) await rm(join(folder, name), { force: true });
  }
}
