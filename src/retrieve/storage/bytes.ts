import { readSync, writeSync } from 'node:fs';

/** The same memory as a Buffer. */
export function bytesOf(view: ArrayBufferView): Buffer {
  return Buffer.from(view.buffer, view.byteOffset, view.byteLength);
}

/** Appends to an open file. One write may take only a part, as just before a disk is full. */
export function writeFully(descriptor: number, content: ArrayBufferView): void {
  const bytes = bytesOf(content);
  for (let done = 0; done < bytes.length;) done += writeSync(descriptor, bytes, done);
}

/** Fills `target` from a position in an open file, unless the file ends first. */
export function readInto<Target extends ArrayBufferView>(
  target: Target,
  descriptor: number,
  position: number,
): Target {
  const bytes = bytesOf(target);
  for (let done = 0, read = 1; done < bytes.length && read > 0; done += read) {
    read = readSync(descriptor, bytes, done, bytes.length - done, position + done);
  }
  return target;
}
