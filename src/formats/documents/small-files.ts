import { closeSync, openSync, readSync } from 'node:fs';
import { asFileError } from '../file-errors.js';

const SMALL_BYTES = 128 * 1024;
const SLAB_BYTES = 8 * SMALL_BYTES;

/**
 * Reads the hundred thousand small files of a FIRE collection into shared slabs of memory.
 * A stream, a `stat` and a buffer for each would cost several times as much as the reading.
 */
export class SmallFiles {
  private free = Buffer.alloc(0);

  /** Undefined if the file is not small. It must be a regular file, since it will then be read again. */
  read(path: string): Buffer | undefined {
    if (this.free.length < SMALL_BYTES) this.free = Buffer.allocUnsafeSlow(SLAB_BYTES);
    let size = 0;
    let descriptor;
    try {
      descriptor = openSync(path, 'r');
      for (let read = 1; read > 0; size += read)
        read = readSync(descriptor, this.free, size, SMALL_BYTES - size, size);
    } catch (error) {
      throw asFileError(error, path);
    } finally {
      if (descriptor !== undefined) closeSync(descriptor);
    }
    if (size === SMALL_BYTES) return undefined;
    const bytes = this.free.subarray(0, size);
    this.free = this.free.subarray(size);
    return bytes;
  }
}
