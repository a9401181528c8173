import iconv from 'iconv-lite';
import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { fileWith } from '../support/files.js';

export const HINDI_TO_ENGLISH = { from: 'hi', to: 'en' };
export const ENGLISH_TO_HINDI = { from: 'en', to: 'hi' };

/** How editors and operating systems save the same text. */
export const SAVED_AS = {
  'a byte-order mark': (text) => `\ufeff${text}`,
  'UTF-16 with a mark': (text) => iconv.encode(`\ufeff${text}`, 'utf-16le'),
  'big-endian UTF-16 with a mark': (text) => iconv.encode(`\ufeff${text}`, 'utf-16be'),
  'UTF-16 without a mark': (text) => iconv.encode(text, 'utf-16le'),
  'big-endian UTF-16 without a mark': (text) => iconv.encode(text, 'utf-16be'),
  'CRLF line ends': (text) => text.replaceAll('\n', '\r\n'),
  'CR line ends': (text) => text.replaceAll('\n', '\r'),
  gzip: (text) => gzipSync(text),
};

const UNTIDY = {
  'blank lines': (text) => `\n${text.replaceAll('\n', '\n \n')}`,
  'trailing spaces': (text) => text.replaceAll('\n', '  \n'),
  'no last line end': (text) => text.trimEnd(),
  'NFD text': (text) => text.normalize('NFD'),
  'a stray byte': (text) => Buffer.concat([Buffer.from(text.trimEnd()), Buffer.of(0xff, 0x0a)]),
};

/** A test that every untidy form of a text, under an awkward path, is read as `expected`. */
export function readsEveryVariant(what, text, read, expected) {
  it(`reads ${what}, however it was saved`, async () => {
    for (const [name, change] of Object.entries({ clean: (same) => same, ...SAVED_AS, ...UNTIDY })) {
      expect(await read(fileWith('मेरी फ़ाइलें/a file.txt', change(text))), name).toEqual(expected);
    }
  });
}

/** Options that gather the warnings in `warnings`. */
export function listener() {
  const warnings = [];
  return { warnings, warn: (message) => warnings.push(message) };
}
