import fc from 'fast-check';
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { collect } from '../../src/collections.js';
import { InputError } from '../../src/errors.js';
import { readDictionary } from '../../src/formats/dictionary/index.js';
import { readPairs } from '../../src/formats/pairs.js';
import { readParallel } from '../../src/formats/parallel.js';
import { readQrels } from '../../src/formats/qrels.js';
import { readRun } from '../../src/formats/run.js';
import { readTopics } from '../../src/formats/topics.js';
import { readWordCounts } from '../../src/formats/word-list.js';
import { fileWith, folderWith } from '../support/files.js';
import { MAIN } from '../support/setu.js';
import { dictdFiles, starDictFiles } from './dictionary-files.js';
import { HINDI_TO_ENGLISH } from './variants.js';

const dictionary = (path) => collect(readDictionary(path, HINDI_TO_ENGLISH));
const READERS = [
  readTopics,
  readQrels,
  readRun,
  readWordCounts,
  dictionary,
  (path) => collect(readPairs(path, HINDI_TO_ENGLISH)),
  (path) => collect(readParallel([path], HINDI_TO_ENGLISH)),
];

const PIECES = [
  ...'\n\n\t\t  ,;"#<>&([{}])|/\0\r\ufeff़',
  ...'1 0,5 -1 नदी river id title count __proto__ sep=; &amp; <!-- <![CDATA[ <top> </top> <num> <title> <i> <?xml'.split(
    ' ',
  ),
  ...'<Name> </Name> <SourceName> </SourceName> <TargetName> <tu> </tu> <seg> {"id": "title": null'.split(
    ' ',
  ),
  '<tuv lang="hi">',
];

function expectClearRefusal(error) {
  if (!(error instanceof InputError)) throw error;
}

describe('any input gives a result or a clear error', () => {
  it('in the text formats', async () => {
    const path = fileWith('input', '');
    const text = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 40, size: 'max' });
    await fc.assert(
      fc.asyncProperty(fc.oneof({ arbitrary: text, weight: 5 }, fc.uint8Array()), async (content) => {
        writeFileSync(path, content);
        for (const read of READERS) await read(path).catch(expectClearRefusal);
      }),
      { numRuns: 300 },
    );
  });

  it.each([
    ['dictd', dictdFiles([['नदी', 'नदी\nriver\n']])],
    ['StarDict', starDictFiles([['नदी', 'mriver\0W\0\0\0\x01a', ['नदियाँ']]], '')],
  ])('in a damaged %s dictionary', async (_, files) => {
    const folder = folderWith(files);
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...Object.keys(files)),
        fc.nat(),
        fc.uint8Array({ maxLength: 3 }),
        async (name, at, patch) => {
          const bytes = Buffer.from(files[name]);
          const cut = at % bytes.length;
          writeFileSync(
            join(folder, name),
            Buffer.concat([bytes.subarray(0, cut), patch, bytes.subarray(cut + 2)]),
          );
          await dictionary(folder).catch(expectClearRefusal);
          writeFileSync(join(folder, name), bytes);
        },
      ),
      { numRuns: 100 },
    );
  });

  it('when a word has twelve million letters', async () => {
    const path = fileWith('input', `नदी\t${'a'.repeat(12e6)}\t1`);
    for (const read of READERS) await read(path).catch(expectClearRefusal);
  });

  // Quadratic work on these would take billions of steps, and meet the time-out.
  it.each([' ', '"', '(', '<', '<i>', '1', '.', 'a","b\n', '\u0301\u093c', '<a ', ',"', 'n. '])(
    'when %j fills 150,000 characters',
    async (piece) => {
      const path = fileWith('input', `नदी\tx${piece.repeat(150_000 / piece.length)}x\t1`);
      for (const read of READERS) await read(path).catch(expectClearRefusal);
    },
  );
});

describe('limits, under a cap on memory', () => {
  const sixteenMebibytes = (text) => gzipSync(Buffer.alloc(16 << 20, text));

  it.each([
    ['a line', 'a', /qrels:1: over the limit of 64 MiB for a line/],
    ['unpacked data', `${' '.repeat(1 << 16)}\n`, /unpacks to over 200 times its size/],
  ])('refuses too much of %s', (_, text, message) => {
    const path = fileWith('qrels', Buffer.concat(Array(256).fill(sixteenMebibytes(text))));
    const { status, stderr } = spawnSync(process.execPath, [
      '--max-old-space-size=128',
      MAIN,
      'eval',
      path,
      path,
    ]);
    expect([status, String(stderr)]).toEqual([1, expect.stringMatching(message)]);
  });
});
