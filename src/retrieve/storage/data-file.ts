import { closeSync, fstatSync, openSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { UsageError } from '../../errors.js';
import { bytesOf, readInto } from './bytes.js';
import { damagedIndex, type DataLayout, type Extent, PAGE_BYTES } from './layout.js';

/** Checking this much takes a millisecond or two, so a small index is checked whole when it is opened. */
const CHECKED_AT_ONCE_BYTES = 4 * 1024 * 1024;

interface NumberArrayType<Numbers> {
  new (length: number): Numbers;
  readonly BYTES_PER_ELEMENT: number;
}

/**
 * Reads a data file on demand, and checks each page the first time it is touched.
 * The file is held open, so it goes on answering after its index has been replaced.
 */
export class DataFile {
  private readonly path: string;
  private readonly checksums: Uint32Array;
  private readonly checkedPages: Uint8Array;
  private readonly page = Buffer.allocUnsafe(PAGE_BYTES);
  private descriptor: number | undefined;

  constructor(
    folder: string,
    private readonly layout: DataLayout,
  ) {
    this.path = join(folder, layout.file);
    this.checksums = new Uint32Array(Math.ceil(layout.length / PAGE_BYTES));
    this.checkedPages = new Uint8Array(this.checksums.length);
    this.descriptor = openSync(this.path, 'r');
    try {
      this.readChecksums(this.descriptor);
      if (layout.length <= CHECKED_AT_ONCE_BYTES) this.check(this.descriptor, 0, layout.length);
    } catch (error) {
      this.close();
      throw error;
    }
  }

  /** A section's bytes from `start` to `end`; all of them by default. */
  bytes(section: string, start = 0, end = this.extent(section).length): Buffer {
    return this.fill(Buffer.allocUnsafe(end - start), this.extent(section).start + start);
  }

  /** A whole section as a typed array. */
  numbers<Numbers extends ArrayBufferView>(section: string, Type: NumberArrayType<Numbers>): Numbers {
    const { start, length } = this.extent(section);
    return this.fill(new Type(length / Type.BYTES_PER_ELEMENT), start);
  }

  close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.descriptor = undefined;
  }

  private extent(section: string): Extent {
    const extent = this.layout.sections[section];
    if (!extent) throw damagedIndex(this.path, `it has no section "${section}"`);
    return extent;
  }

  private fill<Target extends ArrayBufferView>(target: Target, position: number): Target {
    if (this.descriptor === undefined) throw new UsageError('the index has been closed');
    this.check(this.descriptor, position, position + target.byteLength);
    return readInto(target, this.descriptor, position);
  }

  private readChecksums(descriptor: number): void {
    const { size } = fstatSync(descriptor);
    const expected = this.layout.length + this.checksums.byteLength;
    if (size !== expected) throw damagedIndex(this.path, `it has ${size} bytes instead of ${expected}`);
    readInto(this.checksums, descriptor, this.layout.length);
    if (crc32(bytesOf(this.checksums)) !== this.layout.checksum) {
      throw damagedIndex(this.path, 'its checksums have been altered');
    }
  }

  private check(descriptor: number, start: number, end: number): void {
    for (let page = Math.floor(start / PAGE_BYTES); page * PAGE_BYTES < end; page++) {
      if (this.checkedPages[page]) continue;
      const position = page * PAGE_BYTES;
      const bytes = readInto(this.page.subarray(0, this.layout.length - position), descriptor, position);
      if (crc32(bytes) !== this.checksums[page]) {
        throw damagedIndex(this.path, `the page at byte ${position} has been altered`);
      }
      this.checkedPages[page] = 1;
    }
  }
}
