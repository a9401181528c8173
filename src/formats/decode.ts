import { readBytes, unpack } from './bytes.js';
import { chooseEncoding, iconv, UTF8 } from './encoding.js';
import type { ReadOptions } from './records.js';
import { Utf8Repair } from './utf8-repair.js';
import { wholeCharactersLength } from './utf8.js';

const CR = 0x0d;
const LF = 0x0a;
const NOTHING: Buffer = Buffer.alloc(0);

/**
 * Any text file as valid UTF-8 with LF line ends and no byte-order mark, in large chunks that end on character
 * boundaries. `-` is standard input. Clean UTF-8 passes through without being copied.
 */
export async function* readUtf8(path: string, options: ReadOptions = {}): AsyncGenerator<Buffer> {
  let decoder: Decoder | undefined;
  for await (const bytes of readBytes(path)) {
    decoder ??= new Decoder(bytes, path, options);
    const text = decoder.decode(bytes, false);
    if (text.length > 0) yield text;
  }
  const rest = decoder?.decode(NOTHING, true);
  if (rest?.length) yield rest;
}

/** As `readUtf8`, for a small file that is already in memory. `file` names it in messages. */
export function decodeBytes(bytes: Buffer, file: string, options: ReadOptions = {}): Buffer {
  const unpacked = unpack(bytes, file);
  return new Decoder(unpacked, file, options).decode(unpacked, true);
}

/** Turns the next bytes of a file into UTF-8, holding back a character that the next call will complete. */
type Transcode = (bytes: Buffer, isLast: boolean) => Buffer;

class Decoder {
  private readonly transcode: Transcode;
  private atStart = true;
  private afterCr = false;

  constructor(start: Buffer, file: string, options: ReadOptions) {
    const encoding = chooseEncoding(start, file, options.encoding);
    const warn = (message: string): void => options.warn?.(`${file}: ${message}`);
    this.transcode = encoding === UTF8 ? fromUtf8(warn) : fromOther(encoding, warn);
  }

  decode(bytes: Buffer, isLast: boolean): Buffer {
    let text = this.transcode(bytes, isLast);
    if (text.length === 0) return text;
    if (this.atStart && text[0] === 0xef && text[1] === 0xbb && text[2] === 0xbf) text = text.subarray(3);
    if (this.afterCr && text[0] === LF) text = text.subarray(1);
    this.atStart = false;
    this.afterCr = text.at(-1) === CR;
    return text.includes(CR) ? withLfLineEnds(text) : text;
  }
}

function fromUtf8(warn: (message: string) => void): Transcode {
  const repair = new Utf8Repair();
  let held = NOTHING;
  return (next, isLast) => {
    const bytes = held.length === 0 ? next : Buffer.concat([held, next]);
    const length = isLast ? bytes.length : wholeCharactersLength(bytes);
    held = bytes.subarray(length);
    const text = repair.apply(bytes.subarray(0, length));
    const repairs = isLast && repair.describe();
    if (repairs) warn(repairs);
    return text;
  };
}

function fromOther(encoding: string, warn: (message: string) => void): Transcode {
  const decoder = iconv().getDecoder(encoding as 'utf8');
  let held = '';
  let unreadable = 0;
  return (bytes, isLast) => {
    const text = held + decoder.write(bytes) + (isLast ? (decoder.end() ?? '') : '');
    held = !isLast && /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : '';
    const whole = text.slice(0, text.length - held.length);
    unreadable += whole.match(/[\ufffd\p{Surrogate}]/gu)?.length ?? 0;
    if (isLast && unreadable > 0)
      warn(`${unreadable} characters are not valid ${encoding}; check --encoding`);
    return Buffer.from(whole);
  };
}

function withLfLineEnds(text: Buffer): Buffer {
  const output = Buffer.allocUnsafe(text.length);
  let size = 0;
  for (let at = 0; at < text.length; at++) {
    const byte = text[at]!;
    output[size++] = byte === CR ? LF : byte;
    if (byte === CR && text[at + 1] === LF) at++;
  }
  return output.subarray(0, size);
}
