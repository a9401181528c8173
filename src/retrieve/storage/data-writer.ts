import { type FileHandle, open } from 'node:fs/promises';
import { basename } from 'node:path';
import { crc32 } from 'node:zlib';
import { bytesOf, writeFully } from './bytes.js';
import { type DataLayout, PAGE_BYTES } from './layout.js';

const FLUSH_BYTES = 32 * 1024 * 1024;

/** Writes a data file from front to back, one section after another. */
export class DataWriter {
  private readonly sections: Record<string, { start: number; length: number }> = {};
  private readonly pageChecksums: number[] = [];
  private length = 0;
  private flushedLength = 0;
  private flushing = Promise.resolve();

  private constructor(
    readonly path: string,
    private readonly handle: FileHandle,
  ) {}

  static async create(path: string): Promise<DataWriter> {
    return new DataWriter(path, await open(path, 'wx'));
  }

  /** Adds to the section last written, or begins a new one. */
  append(name: string, content: ArrayBufferView | string): void {
    const bytes = typeof content === 'string' ? Buffer.from(content) : bytesOf(content);
    const section = (this.sections[name] ??= { start: this.length, length: 0 });
    if (section.start + section.length !== this.length) throw new Error(`section ${name} was left`);
    writeFully(this.handle.fd, bytes);
    this.addToPages(bytes);
    section.length += bytes.length;
    if (this.length - this.flushedLength >= FLUSH_BYTES) this.flushInBackground();
  }

  /** Once this returns, the file survives a power cut. */
  async finish(): Promise<DataLayout> {
    const checksums = Uint32Array.from(this.pageChecksums);
    writeFully(this.handle.fd, checksums);
    await this.flushing;
    await this.handle.sync();
    const { sections, length } = this;
    return { file: basename(this.path), sections, length, checksum: crc32(checksums) };
  }

  close(): Promise<void> {
    return this.handle.close();
  }

  /** Lets the disk work while the build goes on, so that `finish` has little to wait for. */
  private flushInBackground(): void {
    this.flushedLength = this.length;
    this.flushing = this.flushing.then(() => this.handle.datasync());
    // `finish` reports a failure.
    this.flushing.catch(() => undefined);
  }

  private addToPages(bytes: Buffer): void {
    for (let done = 0; done < bytes.length;) {
      const page = Math.floor(this.length / PAGE_BYTES);
      const piece = bytes.subarray(done, done + PAGE_BYTES - (this.length % PAGE_BYTES));
      this.pageChecksums[page] = crc32(piece, this.pageChecksums[page] ?? 0);
      this.length += piece.length;
      done += piece.length;
    }
  }
}
