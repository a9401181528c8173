import fc from 'fast-check';
import { isUtf8 } from 'node:buffer';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { collect } from '../../src/collections.js';
import { UsageError } from '../../src/errors.js';
import { decodeBytes, readUtf8 } from '../../src/formats/decode.js';
import { readLines, readText } from '../../src/formats/lines.js';
import { characterLength } from '../../src/formats/utf8.js';
import { fileWith, folderWith } from '../support/files.js';
import { ROOT } from '../support/setu.js';
import { listener, SAVED_AS } from './variants.js';

const latin1 = (text) => Buffer.from(text, 'latin1');
const decode = (bytes, options) => decodeBytes(bytes, 'file', options).toString();

describe('the decoder', () => {
  // A line of 13 units in UTF-16 and 25 bytes in UTF-8, so chunks end at all kinds of places.
  const long = 'भारत 😀 کa b\n'.repeat(130_000);

  it.each(Object.keys(SAVED_AS))('undoes %s, in chunks of whole characters', async (name) => {
    const options = listener();
    const chunks = await collect(readUtf8(fileWith('long', SAVED_AS[name](long)), options));
    expect(chunks.length).toBeGreaterThan(1);
    expect(chunks.every((chunk) => isUtf8(chunk))).toBe(true);
    expect(Buffer.concat(chunks).equals(Buffer.from(long))).toBe(true);
    expect(options.warnings).toEqual([]);
  });

  it('takes a CRLF that two chunks share for one line end', async () => {
    const lines = await collect(readLines(fileWith('split', `${'a'.repeat(2 ** 20 - 1)}\r\nb`)));
    expect(lines.map(({ text, line }) => [text.length, line])).toEqual([
      [2 ** 20 - 1, 1],
      [1, 2],
    ]);
  });

  it('does not copy clean UTF-8', () => {
    const bytes = Buffer.alloc(24_000, 'भारत');
    expect(decodeBytes(bytes, 'file').buffer).toBe(bytes.buffer);
  });

  it('reads Windows-1252, with one warning that counts and names the flag', () => {
    const options = listener();
    expect(decode(latin1('caf\xe9 \x93ok\x94'), options)).toBe('café “ok”');
    expect(options.warnings).toEqual([expect.stringMatching(/^file: 3 bytes .*byte 4, 6, 9.*--encoding/)]);
  });

  it('keeps a word whole around a stray byte or a broken letter', () => {
    const broken = Buffer.concat([
      Buffer.from('भा'),
      Buffer.of(0x92),
      Buffer.from('रत '),
      Buffer.of(0xe0, 0xa4),
    ]);
    expect(decode(broken)).toBe('भारत ');
  });

  it('follows the given encoding, or else the declared one if the bytes bear it out', () => {
    expect(decode(Buffer.of(0xcf, 0xe1), { encoding: 'windows-1256' })).toBe('دل');
    const declaration = '<?xml version="1.0" encoding="windows-1256"?>';
    expect(decode(latin1(`${declaration}\xcf\xe1`))).toBe(`${declaration}دل`);
    expect(decode(Buffer.from(`${declaration}دل`))).toBe(`${declaration}دل`);
    expect(() => decode(latin1('a'), { encoding: 'klingon' })).toThrow(UsageError);
  });

  it('refuses binary files, but not text with a few control bytes', () => {
    expect(() => decode(latin1('PK\x03\x04\x14\0'))).toThrow(/zip archive/);
    expect(() => decode(latin1('\0\0\0\x01Bud1\0\0\x10\0'))).toThrow(/binary/);
    expect(decode(latin1('some text\0 with \x01 controls'))).toBe('some text\0 with \x01 controls');
  });

  it('names a missing file, a folder and a truncated gzip file', async () => {
    await expect(readText('/no/such/file')).rejects.toThrow('/no/such/file: no such file');
    await expect(readText(folderWith())).rejects.toThrow(/this is a folder/);
    await expect(readText(fileWith('cut.gz', gzipSync(long).subarray(0, 99)))).rejects.toThrow(/cut short/);
  });

  it('gives valid UTF-8 for any bytes', () => {
    fc.assert(
      fc.property(fc.uint8Array({ min: 1 }), (bytes) =>
        isUtf8(decodeBytes(Buffer.from([32, ...bytes]), 'file')),
      ),
      { numRuns: 2000 },
    );
  });

  it('agrees with Node on what a character is', () => {
    const lead = fc.integer({ min: 0xc0, max: 0xf7 });
    fc.assert(
      fc.property(
        lead,
        fc.uint8Array({ min: 0x7e, max: 0xc1, minLength: 3, maxLength: 3 }),
        (first, rest) => {
          const bytes = Buffer.from([first, ...rest]);
          return (
            characterLength(bytes, 0) === ([2, 3, 4].find((length) => isUtf8(bytes.subarray(0, length))) ?? 0)
          );
        },
      ),
      { numRuns: 3000 },
    );
  });
});

describe('lines', () => {
  it('keeps blank lines, composes letters, and drops the marks of joined files', async () => {
    expect(await collect(readLines(fileWith('lines', 'e\u0301\n\n\ufeffb\n')))).toEqual([
      { text: 'é', line: 1 },
      { text: '', line: 2 },
      { text: 'b', line: 3 },
    ]);
  });

  it('gives a line of standard input before the next is typed', async () => {
    const script = `import { readLines } from '${pathToFileURL(`${ROOT}dist/formats/lines.js`)}';
      for await (const { text } of readLines('-')) process.stdout.write(text);`;
    const child = spawn(process.execPath, ['--input-type=module', '-e', script]);
    for (const word of ['a', 'दिल']) {
      child.stdin.write(`${word}\r\n`);
      expect(String(await once(child.stdout, 'data'))).toBe(word);
    }
    child.stdin.end();
  });
});
