import { isAscii, isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import type Iconv from 'iconv-lite';
import { lazy } from '../collections.js';
import { InputError, UsageError } from '../errors.js';
import { wholeCharactersLength } from './utf8.js';

export const UTF8 = 'utf-8';
const SAMPLE_BYTES = 4096;

/** Loaded on demand, as most runs meet nothing but UTF-8. */
export const iconv = lazy(() => createRequire(import.meta.url)('iconv-lite') as typeof Iconv);

/** Both tables match a file's first bytes, read as Latin-1. */
const BYTE_ORDER_MARKS: [mark: string, encoding: string][] = [
  ['\xef\xbb\xbf', UTF8],
  ['\xff\xfe\0\0', 'utf-32le'],
  ['\0\0\xfe\xff', 'utf-32be'],
  ['\xff\xfe', 'utf-16le'],
  ['\xfe\xff', 'utf-16be'],
];
const SIGNATURES: [signature: string, advice: string][] = [
  ['PK\x03\x04', 'a zip archive or an Office file; unpack it, or save it as CSV or plain text'],
  ['\xd0\xcf\x11\xe0', 'an Office file; save it as CSV or plain text'],
  ['%PDF-', 'a PDF file; extract its text first'],
  ['BZh91AY', 'packed with bzip2; unpack it, or pack it with gzip'],
  ['\xfd7zXZ', 'packed with xz; unpack it, or pack it with gzip'],
  ['\x28\xb5\x2f\xfd', 'packed with zstd; unpack it, or pack it with gzip'],
  ['\x89PNG', 'an image'],
  ['\xff\xd8\xff', 'an image'],
];

/** The file is not text. A reader of folders may count it and go on. */
export class BinaryFileError extends InputError {}

/** A byte-order mark decides, then the user, then the look of UTF-16, then an XML declaration; else UTF-8. */
export function chooseEncoding(start: Buffer, file: string, requested?: string): string {
  if (requested !== undefined && !iconv().encodingExists(requested)) {
    throw new UsageError(
      `unknown encoding "${requested}"; try utf-8, utf-16le, windows-1252 or windows-1256`,
    );
  }
  const sample = start.subarray(0, SAMPLE_BYTES);
  const opening = sample.toString('latin1', 0, 200);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => opening.startsWith(mark));
  if (marked) return marked[1];
  const signed = SIGNATURES.find(([signature]) => opening.startsWith(signature));
  if (signed) throw new BinaryFileError(`not text but ${signed[1]}`, { file });
  if (requested !== undefined) return /^utf-?8$/i.test(requested) ? UTF8 : requested;
  if (sample.includes(0)) {
    if (looksLikeUtf16(sample, 1)) return 'utf-16le';
    if (looksLikeUtf16(sample, 0)) return 'utf-16be';
    if (looksBinary(sample)) {
      throw new BinaryFileError('binary data, not text (if it is text, give --encoding)', { file });
    }
  }
  return declaredEncoding(opening, start, file) ?? UTF8;
}

function isControl(code: number): boolean {
  return code < 0x09 || (code > 0x0d && code < 0x20);
}

/** In UTF-16, the high bytes of Latin, Arabic and Indic letters are all small, or else mark presentation forms. */
function looksLikeUtf16(sample: Buffer, highOffset: 0 | 1): boolean {
  const units = sample.length >> 1;
  let plausible = 0;
  let ascii = 0;
  for (let unit = 0; unit < units; unit++) {
    const high = sample[2 * unit + highOffset]!;
    const low = sample[2 * unit + 1 - highOffset]!;
    if (high === 0 && isControl(low)) continue;
    if (high === 0) ascii++;
    if (high <= 0x0d || high >= 0xfb) plausible++;
  }
  return ascii > 0 && plausible > 0.8 * units;
}

/** Random bytes are a tenth control codes; text may hold a few. */
function looksBinary(sample: Buffer): boolean {
  const controls = sample.filter(isControl).length;
  return controls > 0.25 * sample.length || controls > 8 + 0.05 * sample.length;
}

function declaredEncoding(opening: string, start: Buffer, file: string): string | undefined {
  const name = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)/i.exec(opening)?.[1];
  // Editors convert a file and leave its declaration. One that reads as ASCII is not UTF-16 ...
  if (name === undefined || /^(utf|ucs|(us-)?ascii)/i.test(name)) return undefined;
  // ... and text in a code page is next to never valid UTF-8.
  if (!isAscii(start) && isUtf8(start.subarray(0, wholeCharactersLength(start)))) return undefined;
  if (iconv().encodingExists(name)) return name;
  throw new InputError(`declares the unknown encoding "${name}"; give --encoding`, { file, line: 1 });
}
