import { existsSync } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { join, relative } from 'node:path';
import { InputError } from '../errors.js';
import { writeFileAtomically } from '../formats/atomic.js';
import { packagePath } from '../resources.js';

export const STARTER_FILE = 'experiment.yaml';
const SAMPLE_FOLDERS = ['corpora', 'queries', 'qrels'];

async function sampleFiles(folder: string): Promise<string[]> {
  const entries = await readdir(packagePath(folder), { recursive: true, withFileTypes: true });
  return entries
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => relative(packagePath(''), join(parentPath, name)));
}

/** Copies the sample experiment and its data into a folder. It overwrites nothing. */
export async function writeStarter(folder: string): Promise<void> {
  const files = [STARTER_FILE, ...(await Promise.all(SAMPLE_FOLDERS.map(sampleFiles))).flat()];
  const inTheWay = files.map((file) => join(folder, file)).find((path) => existsSync(path));
  if (inTheWay) throw new InputError('this file exists already; choose another folder', { file: inTheWay });
  for (const file of files) await writeFileAtomically(join(folder, file), await readFile(packagePath(file)));
}
