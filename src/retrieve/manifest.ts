import { readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { InputError } from '../errors.js';
import type { AnalyzerSpec } from '../text/analyzer.js';
import type { EngineName } from './engines.js';
import { damagedIndex, type DataLayout } from './storage/layout.js';

export const INDEX_FORMAT = 1;
export const MANIFEST_FILE = 'index.json';

/** What an index is, and where its data is. Replacing this one small file replaces the index. */
export interface Manifest {
  readonly format: number;
  readonly engine: EngineName;
  readonly analyzer: AnalyzerSpec;
  readonly documentCount: number;
  /** Whatever the builder gave to tell later whether the index is still current. */
  readonly fingerprint?: string;
  /** What the engine needs to find data that it keeps elsewhere. */
  readonly settings?: Readonly<Record<string, string>>;
  readonly data: DataLayout;
}

export function formatManifest(manifest: Manifest): string {
  return `${JSON.stringify({ ...manifest, checksum: checksumOf(manifest) }, null, 2)}\n`;
}

/** Throws an `InputError` if the folder holds no index, a damaged manifest, or one of a later format. */
export async function readManifest(folder: string): Promise<Manifest> {
  const file = join(folder, MANIFEST_FILE);
  const text = await readFile(file, 'utf8').catch(async (error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT' && error.code !== 'ENOTDIR') throw error;
    const found = await stat(folder).catch(() => undefined);
    const reason = found ? 'there is no index here' : 'no such folder';
    throw new InputError(`${reason}; "setu index" builds an index`, { file: folder });
  });
  const { checksum, ...manifest } = parse(text, file);
  if (manifest.format > INDEX_FORMAT) {
    throw new InputError(`an index of format ${manifest.format} needs a newer release of setu`, { file });
  }
  if (checksum !== checksumOf(manifest)) throw damagedIndex(file, 'it does not match its checksum');
  return manifest;
}

function parse(text: string, file: string): Manifest & { checksum?: number } {
  try {
    return { ...(JSON.parse(text) as Manifest) };
  } catch {
    throw damagedIndex(file, 'it is not JSON');
  }
}

function checksumOf(manifest: Manifest): number {
  return crc32(JSON.stringify(manifest));
}
