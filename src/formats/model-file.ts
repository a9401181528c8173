import { createHash } from 'node:crypto';
import { open } from 'node:fs/promises';
import { brotliCompressSync, brotliDecompressSync, constants } from 'node:zlib';
import { InputError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { writeFileAtomically } from './atomic.js';
import { asFileError } from './file-errors.js';
import type { Direction } from './records.js';

/*
 * A model file is, in order: the magic bytes; the format version, the file's length and the header's length, as
 * 32-bit little-endian integers; the header, in JSON; each section, compressed with Brotli; and the SHA-256 of
 * all that. The magic bytes and the version keep their places in every format version.
 */
const MAGIC = Buffer.from('setu-mdl');
const FORMAT_VERSION = 1;
const AT = { version: 8, fileLength: 12, headerLength: 16, header: 20 };
const CHECKSUM_BYTES = 32;

/** A trained model of any method. Only that method knows what its sections mean. */
export interface Model extends Direction {
  readonly method: string;
  /** How it was made: settings, sizes, credits. For people to read. */
  readonly metadata: Readonly<Record<string, unknown>>;
  readonly sections: Sections;
}

export type Sections = Readonly<Record<string, Uint8Array>>;

interface Header extends Omit<Model, 'sections'> {
  /** Names and compressed lengths, in the file's order. */
  readonly sections: [string, number][];
}

export function jsonSection(value: unknown): Uint8Array {
  return Buffer.from(JSON.stringify(value));
}

export function sectionOf({ method, sections }: Model, name: string): Uint8Array {
  const section = sections[name];
  if (!section) throw new InputError(`this ${method} model has no "${name}" section; train it again`);
  return section;
}

export function jsonOf(model: Model, name: string): unknown {
  return JSON.parse(new TextDecoder().decode(sectionOf(model, name)));
}

/** The same model gives the same bytes. */
export async function writeModelFile(path: string, model: Model): Promise<void> {
  const { method, from, to, metadata } = model;
  const names = Object.keys(model.sections).sort();
  const packed = names.map((name) => compress(model.sections[name]!));
  const sections = names.map((name, position): [string, number] => [name, packed[position]!.length]);
  const header = jsonSection({ method, from, to, metadata, sections } satisfies Header);
  const body = Buffer.concat([MAGIC, Buffer.alloc(AT.header - MAGIC.length), header, ...packed]);
  body.writeUInt32LE(FORMAT_VERSION, AT.version);
  body.writeUInt32LE(body.length + CHECKSUM_BYTES, AT.fileLength);
  body.writeUInt32LE(header.length, AT.headerLength);
  await writeFileAtomically(path, Buffer.concat([body, checksum(body)]));
}

/** A section is decompressed when it is asked for, so those of the other direction cost nothing. */
export async function readModelFile(path: string): Promise<Model> {
  const bytes = await readChecked(path);
  let offset = AT.header + bytes.readUInt32LE(AT.headerLength);
  const header = JSON.parse(bytes.toString('utf8', AT.header, offset)) as Header;
  const sections = {};
  for (const [name, length] of header.sections) {
    const packed = bytes.subarray(offset, (offset += length));
    const get = () =>
      brotliDecompressSync(packed, { maxOutputLength: LIMITS.wholeFileBytes, chunkSize: 1 << 20 });
    Object.defineProperty(sections, name, { get, enumerable: true });
  }
  return { ...header, sections };
}

async function readChecked(file: string): Promise<Buffer> {
  const handle = await open(file).catch((error: unknown) => {
    throw asFileError(error, file);
  });
  try {
    const stats = await handle.stat();
    if (stats.isDirectory()) throw new InputError('this is a folder, not a model file', { file });
    const { buffer, bytesRead } = await handle.read(Buffer.alloc(AT.header), 0, AT.header, 0);
    const fault = faultOf(buffer.subarray(0, bytesRead), stats.size);
    if (fault) throw new InputError(fault, { file });
    const bytes = await handle.readFile();
    if (checksum(bytes.subarray(0, -CHECKSUM_BYTES)).equals(bytes.subarray(-CHECKSUM_BYTES))) return bytes;
    throw new InputError('the model was altered or damaged: its checksum does not match', { file });
  } finally {
    await handle.close();
  }
}

/** What the first bytes show to be wrong, before a large file of another kind is read whole. */
function faultOf(opening: Buffer, size: number): string | undefined {
  if (size === 0) return 'the file is empty, not a setu model';
  if (!opening.subarray(0, MAGIC.length).equals(MAGIC.subarray(0, size))) {
    return 'not a setu model (a list of candidates is given as table:FILE)';
  }
  if (size < AT.header) return `the model is truncated: it has only ${size} bytes`;
  const version = opening.readUInt32LE(AT.version);
  if (version > FORMAT_VERSION) {
    return `the model has format ${version}, newer than this setu reads (${FORMAT_VERSION}); upgrade setu`;
  }
  const length = opening.readUInt32LE(AT.fileLength);
  if (size < length) return `the model is truncated: it has ${size} of ${length} bytes`;
  return size > length ? `the model was altered: it has ${size} bytes, not ${length}` : undefined;
}

function compress(bytes: Uint8Array): Buffer {
  return brotliCompressSync(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: 10 } });
}

function checksum(bytes: Uint8Array): Buffer {
  return createHash('sha256').update(bytes).digest();
}
