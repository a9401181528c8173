import { join } from 'node:path';
import { lazy } from '../../collections.js';
import type { Analyzer } from '../../text/analyzer.js';
import { restoreAnalyzer } from '../../text/analyzers.js';
import { Vocabulary } from '../../text/vocabulary.js';
import { type Manifest, readManifest } from '../manifest.js';
import { sortedLines } from './byte-order.js';
import { DataFile } from './data-file.js';
import type { DataWriter } from './data-writer.js';
import { damagedIndex } from './layout.js';
import type { PackedStrings } from './packed-strings.js';
import { StringTable, writeStringTable } from './string-table.js';

const FOUR_BYTE_LEADS = [0xf0, 0xf1, 0xf2, 0xf3, 0xf4];

export function writeCommonSections(data: DataWriter, ids: PackedStrings, forms: PackedStrings): void {
  writeStringTable(data, 'ids', ids);
  const lines = sortedLines(forms);
  // `Vocabulary` needs JavaScript's order, which leaves that of the bytes only past U+FFFF.
  const hasSurrogates = FOUR_BYTE_LEADS.some((lead) => lines.includes(lead));
  data.append('vocabulary', hasSurrogates ? lines.toString().split('\n').sort().join('\n') : lines);
}

/** An open index folder, and what it holds whatever its engine. */
export class StoredIndex {
  readonly analyzer: Analyzer;
  readonly data: DataFile;
  readonly ids = lazy(() => new StringTable(this.data, 'ids'));
  readonly vocabulary = lazy(() => {
    const forms = this.data.bytes('vocabulary').toString();
    return new Vocabulary(forms === '' ? [] : forms.split('\n'));
  });

  private constructor(
    readonly folder: string,
    readonly manifest: Manifest,
  ) {
    this.analyzer = restoreAnalyzer(manifest.analyzer);
    this.data = new DataFile(folder, manifest.data);
  }

  static async open(folder: string): Promise<StoredIndex> {
    const manifest = await readManifest(folder);
    try {
      return new StoredIndex(folder, manifest);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
      // A writer may have replaced the index since the manifest was read.
      if ((await readManifest(folder)).data.file !== manifest.data.file) return StoredIndex.open(folder);
      throw damagedIndex(join(folder, manifest.data.file), 'this file is missing');
    }
  }
}
