import { createHash } from 'node:crypto';
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputError } from '../errors.js';
import { listDocumentFiles } from '../formats/documents/index.js';
import { buildIndex, type BuildOptions } from '../retrieve/build.js';
import type { Engine } from '../retrieve/engine.js';
import { readManifest } from '../retrieve/manifest.js';
import { openIndex } from '../retrieve/open.js';
import { createAnalyzer } from '../text/analyzers.js';

/** Changes with the analyzer, the engine, and any file's name, size or time of change. */
async function fingerprintOf(paths: readonly string[], options: BuildOptions): Promise<string> {
  const { language, profile, engine, url, encoding } = options;
  const hash = createHash('sha256').update(
    JSON.stringify([createAnalyzer(language, profile).spec, engine, url, encoding]),
  );
  for (const file of await listDocumentFiles(paths)) {
    const { size, mtimeMs, ctimeMs } = statSync(file);
    hash.update(JSON.stringify([resolve(file), size, mtimeMs, ctimeMs]));
  }
  return hash.digest('hex');
}

/** Opens the index in `folder`, building it first unless it was built from these very files. */
export async function openCurrentIndex(
  paths: readonly string[],
  folder: string,
  options: BuildOptions,
): Promise<Engine> {
  const fingerprint = await fingerprintOf(paths, options);
  try {
    if ((await readManifest(folder)).fingerprint === fingerprint) return await openIndex(folder);
  } catch (error) {
    // A missing or damaged index is only a cache that has to be filled again.
    if (!(error instanceof InputError)) throw error;
  }
  return openRebuiltIndex(paths, folder, options);
}

/** Builds the index in `folder` whatever is there, and opens it. */
export async function openRebuiltIndex(
  paths: readonly string[],
  folder: string,
  options: BuildOptions,
): Promise<Engine> {
  await buildIndex(paths, folder, { ...options, fingerprint: await fingerprintOf(paths, options) });
  return openIndex(folder);
}
