import fc from 'fast-check';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { Inverter } from '../../src/retrieve/embedded/inverter.js';
import { decodePostings, POSTING_ROOM, writePosting } from '../../src/retrieve/embedded/postings-codec.js';
import { SegmentFile } from '../../src/retrieve/embedded/segment-file.js';
import { Numbering } from '../../src/retrieve/indexing/numbering.js';
import { packRecords } from '../../src/retrieve/indexing/records.js';
import { Tally } from '../../src/retrieve/indexing/tally.js';
import { TermCounter } from '../../src/retrieve/indexing/term-counter.js';
import { WordCache } from '../../src/retrieve/indexing/word-cache.js';
import { byteOrder, sortedLines } from '../../src/retrieve/storage/byte-order.js';
import { stringReader } from '../../src/retrieve/storage/packed-strings.js';
import { createAnalyzer } from '../../src/text/analyzers.js';
import { folderWith } from '../support/files.js';
import { documentsOf, engineWith } from './support.js';

const strings = fc.array(
  fc
    .tuple(
      fc.constantFrom('', 'nation_story_'),
      fc.string({ unit: fc.constantFrom(...'ab\0éक\ufb01𑀓'), maxLength: 5 }),
    )
    .map((parts) => parts.join('')),
  { maxLength: 1500, size: 'max' },
);

function encoded(postings) {
  const bytes = new DataView(new ArrayBuffer(POSTING_ROOM * postings.length));
  const end = postings.reduce((at, [gap, frequency]) => writePosting(bytes, at, gap, frequency), 0);
  return Buffer.from(bytes.buffer, 0, end);
}

function numberingOf(texts) {
  const numbering = new Numbering();
  for (const text of texts) numbering.numberOf(text);
  return numbering;
}

it('writes postings as the index format says', () => {
  // 2·3 + 1; then 2·150 = 0b10_0101100 and 5; then 2·2²⁷ + 1 in five groups of seven bits.
  const postings = [
    [3, 1],
    [150, 5],
    [2 ** 27, 1],
  ];
  expect(encoded(postings).toString('hex')).toBe('07' + 'ac0205' + '8180808001');
});

it('decodes the postings that it encoded', () => {
  const size = fc.integer({ min: 0, max: 28 }).chain((bits) => fc.integer({ min: 1, max: 2 ** bits }));
  fc.assert(
    fc.property(fc.array(fc.tuple(size, size)), (postings) => {
      const { documents, frequencies } = decodePostings(encoded(postings), postings.length);
      expect(
        Array.from(documents, (document, at) => [document - (documents[at - 1] ?? 0), frequencies[at]]),
      ).toEqual(postings);
    }),
  );
});

it('merges segments into the same lists wherever they were cut', () => {
  const repeated = fc.tuple(fc.nat(20), fc.constantFrom(1, 1, 2, 254, 255, 256, 1000));
  const text = fc.array(repeated).map((runs) => runs.flatMap(([term, count]) => Array(count).fill(term)));
  const documents = fc.array(fc.tuple(text, fc.boolean()), { minLength: 1, maxLength: 30 });
  const path = join(folderWith(), 'segments');
  const check = (drawn, pieceBytes) => {
    const [tally, inverter, segments] = [new Tally(), new Inverter(), new SegmentFile(path)];
    let termCount = 0;
    for (const [terms, endsSegment] of drawn) {
      tally.add(Int32Array.from(terms));
      tally.endDocument();
      inverter.add(tally.take(), (termCount = Math.max(termCount, ...terms.map((each) => each + 1))));
      if (endsSegment) segments.add(inverter.takeSegment());
    }
    segments.add(inverter.takeSegment());
    const [bytes, bounds] = [Buffer.concat([...segments.merge(pieceBytes)]), segments.mergedBounds()];
    segments.remove();
    expect(inverter.documentFrequencies).toHaveLength(termCount);
    inverter.documentFrequencies.forEach((count, each) => {
      const found = decodePostings(bytes.subarray(bounds[each], bounds[each + 1]), count);
      const expected = drawn
        .map(([terms], document) => [document, terms.filter((term) => term === each).length])
        .filter(([, tf]) => tf > 0);
      expect(Array.from(found.documents, (document, at) => [document, found.frequencies[at]])).toEqual(
        expected,
      );
    });
  };
  fc.assert(fc.property(documents, fc.integer({ min: 1, max: 50 }), check), { numRuns: 50 });
});

it.each(['text', 'lyrics'])('counts from bytes just the terms that the %s analyzer gives', (profile) => {
  const piece = fc.constantFrom(
    ..." \n\t\0.,'-।\u00a0\u200d!aAbs1भारतें़्🎵",
    'us',
    'US',
    'Zoo',
    'zoo',
    '@',
    '[',
    '`',
    '{',
    '/',
    '0',
  );
  const analyzer = createAnalyzer('hi', profile);
  fc.assert(
    fc.property(fc.array(fc.string({ unit: piece, maxLength: 60, size: 'max' })), (drawn) => {
      const records = packRecords(drawn.map((text) => ({ id: '', text: Buffer.from(text) })));
      const { counts, newTerms } = new TermCounter(analyzer).count(records);
      const repeated = Array.from(counts.terms, (each, at) =>
        Array(counts.frequencies[at]).fill(stringReader(newTerms)(each)),
      );
      drawn.forEach((text, at) => {
        expect(
          repeated
            .slice(counts.bounds[at], counts.bounds[at + 1])
            .flat()
            .sort(),
        ).toEqual(analyzer.terms(text).sort());
      });
    }),
  );
});

it('tells apart long words that differ in any two bytes', () => {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const words = new Set();
  for (let second = 1; second < 20; second++) {
    for (let first = 0; first < second; first++) {
      for (const [one, other] of letters.flatMap((one) => letters.map((other) => [one, other])))
        words.add(Array(20).fill('a').with(first, one).with(second, other).join(''));
    }
  }
  let analysed = 0;
  const cache = new WordCache(() => [analysed++]);
  const tally = new Tally();
  const text = Buffer.from([...words].join(' '));
  for (const each of [text, text]) cache.count(each, tally);
  tally.endDocument();
  expect(analysed).toBe(words.size);
  expect(new Set(tally.take().frequencies)).toEqual(new Set([2]));
});

it('numbers strings by their first appearance, one by one or packed', () => {
  const check = (earlier, later) => {
    const distinct = [...new Set([...earlier, ...later])];
    const numbers = new Map(distinct.map((text, number) => [text, number]));
    const numbering = numberingOf(earlier);
    expect(later.map((text) => numbering.find(text))).toEqual(
      later.map((text) => (earlier.includes(text) ? numbers.get(text) : undefined)),
    );
    const known = numbering.length;
    expect([...numbering.numbersOf(numberingOf(later).packed())]).toEqual(
      [...new Set(later)].map((text) => numbers.get(text)),
    );
    expect(Array.from({ length: numbering.length }, (_, number) => numbering.at(number))).toEqual(distinct);
    expect(Buffer.from(numbering.packed(known).bytes).toString()).toBe(distinct.slice(known).join(''));
  };
  // The two words have the same FNV-1a hash.
  fc.assert(fc.property(strings, strings, check), { numRuns: 20, examples: [[['costarring'], ['liquid']]] });
});

it('sorts packed strings as Buffer.compare does', () => {
  const check = (drawn) => {
    const distinct = [...new Set(drawn)];
    const expected = distinct.toSorted((a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b)));
    const packed = numberingOf(distinct).packed();
    expect(Array.from(byteOrder(packed), (number) => distinct[number])).toEqual(expected);
    expect(sortedLines(packed).toString()).toBe(expected.join('\n'));
  };
  fc.assert(fc.property(strings, check), { numRuns: 30 });
});

it('finds words from either side of U+FFFF in the vocabulary', async () => {
  const words = ['\ufa0e', '𑀓', 'ka'];
  const vocabulary = await (await engineWith(documentsOf({ d1: words.join(' ') }))).vocabulary();
  expect(words.filter((word) => vocabulary.has(word))).toEqual(words);
});

it.each([
  ['rain', '…'],
  ['…', 'rain'],
  ['…', '…'],
])('refuses a second document with one id when they say %s and %s', async (...texts) => {
  const documents = texts.map((text, at) => ({ id: 'd1', text, place: { file: 'a.sgml', line: at + 1 } }));
  await expect(engineWith(documents)).rejects.toThrow(/a.sgml:2.*"d1"; the first is at a.sgml:1/);
});
