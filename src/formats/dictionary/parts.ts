import { existsSync } from 'node:fs';
import { InputError } from '../../errors.js';
import { readAllBytes } from '../bytes.js';
import { decodeBytes } from '../decode.js';
import { toNfc } from '../lines.js';
import type { ReadOptions } from '../records.js';

/** The file of a dictionary's articles, which its index points into by byte. */
export class ArticleFile {
  private repaired = false;

  constructor(
    private readonly bytes: Buffer,
    private readonly file: string,
    private readonly options: ReadOptions,
  ) {}

  slice(offset: number, size: number): Buffer {
    if (offset + size <= this.bytes.length) return this.bytes.subarray(offset, offset + size);
    throw new InputError('is shorter than its index says: it is cut short, or of another dictionary', {
      file: this.file,
    });
  }

  /** Warns of the first repair only, as an encoding is wrong in every article alike. */
  decode(bytes: Buffer): string {
    const warn = (message: string): void => {
      if (!this.repaired) this.options.warn?.(message);
      this.repaired = true;
    };
    return toNfc(decodeBytes(bytes, this.file, { encoding: this.options.encoding, warn }).toString());
  }
}

/** The first of the files `base + ending` that exists. */
export function findPart(base: string, endings: readonly string[]): string | undefined {
  return endings.map((ending) => base + ending).find((path) => existsSync(path));
}

export function requirePart(base: string, endings: readonly string[]): string {
  const path = findPart(base, endings);
  if (path) return path;
  throw new InputError('no such file, and the dictionary needs it', { file: base + endings[0] });
}

export async function openArticleFile(base: string, options: ReadOptions): Promise<ArticleFile> {
  const path = requirePart(base, ['.dict.dz', '.dict', '.dict.gz']);
  return new ArticleFile(await readAllBytes(path), path, options);
}
