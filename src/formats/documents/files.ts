import { type Dirent, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { asFileError } from '../file-errors.js';
import type { Skipped } from '../skipped.js';

/** What comes with a collection without being part of it. */
const NOT_A_DOCUMENT =
  /^(\.|__MACOSX$|(readme([_-]\w+)?|licen[cs]e|copying)(\.\w+)*$|thumbs\.db$|desktop\.ini$)/i;
const EXTENSION = /(\.(txt|text|md|csv|tsv|tab|json|jsonl|ndjson))?(\.gz)?$/i;

export interface DocumentFile {
  readonly path: string;
  /** Its path from the folder that the user gave. Documents without an id are named after it. */
  readonly name: string;
  readonly isInFolder: boolean;
}

/** The files themselves, and the files under the folders in the order of their names. */
export function* findFiles(paths: readonly string[], skipped: Skipped): Iterable<DocumentFile> {
  for (const path of new Set(paths)) {
    const name = basename(resolve(path));
    if (path === '-' || !isFolder(path)) yield { path, name, isInFolder: false };
    else yield* new FolderWalk(skipped).files(path, paths.length > 1 ? `${name}/` : '');
  }
}

/** A file's name as an id, which in a TREC run can hold no white space. */
export function idOfFile({ name }: DocumentFile): string {
  return name.replace(EXTENSION, '').replace(/\s+/g, '_').normalize('NFC');
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch (error) {
    throw asFileError(error, path);
  }
}

class FolderWalk {
  /** Links may lead in a circle. */
  private readonly visited = new Set<string>();

  constructor(private readonly skipped: Skipped) {}

  *files(folder: string, prefix: string): Iterable<DocumentFile> {
    // A `join` for each of a hundred thousand files would tidy the folder's path as often.
    const pathStart = join(folder, '_').slice(0, -1);
    for (const entry of this.entries(folder)) {
      const path = pathStart + entry.name;
      const name = prefix + entry.name;
      const kind = entry.isSymbolicLink() ? statSync(path, { throwIfNoEntry: false }) : entry;
      if (NOT_A_DOCUMENT.test(entry.name))
        this.skipped.add('as hidden, a README or a licence', { file: path });
      else if (kind?.isDirectory()) yield* this.files(path, `${name}/`);
      else if (kind?.isFile()) yield { path, name, isInFolder: true };
      else this.skipped.add('as a broken link, a pipe or a device', { file: path });
    }
  }

  private entries(folder: string): Dirent[] {
    const real = realpathSync(folder);
    if (this.visited.has(real)) return [];
    this.visited.add(real);
    const entries = readdirSync(folder, { withFileTypes: true });
    // An index may be kept inside its own collection.
    if (entries.some(({ name }) => name.startsWith('.setu-folder-'))) return [];
    return entries.sort((left, right) => (left.name < right.name ? -1 : 1));
  }
}
