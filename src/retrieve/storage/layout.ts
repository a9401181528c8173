import { InputError } from '../../errors.js';

/** Each page of a data file has a checksum, so a reader checks just what it reads. */
export const PAGE_BYTES = 16 * 1024;

export interface Extent {
  readonly start: number;
  readonly length: number;
}

/** A data file is named sections end to end, and then the CRC-32 of each of their pages. */
export interface DataLayout {
  readonly file: string;
  readonly sections: Readonly<Record<string, Extent>>;
  /** The length of all sections together. */
  readonly length: number;
  /** The CRC-32 of the pages' checksums. */
  readonly checksum: number;
}

/** Whoever has the documents may build the index again and go on. */
export class DamagedIndexError extends InputError {}

export function damagedIndex(file: string, symptom: string): InputError {
  return new DamagedIndexError(`the index is damaged (${symptom}); build it again with "setu index"`, {
    file,
  });
}
