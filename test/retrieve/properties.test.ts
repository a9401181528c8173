import fc from 'fast-check';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { sum } from '../../src/collections.js';
import { Inverter } from '../../src/retrieve/embedded/inverter.js';
import { decodePostings, postingBytes, writePosting } from '../../src/retrieve/embedded/postings-codec.js';
import { SegmentFile } from '../../src/retrieve/embedded/segment-file.js';
import { packRecords } from '../../src/retrieve/indexing/records.js';
import { Tally } from '../../src/retrieve/indexing/tally.js';
import { TermCounter } from '../../src/retrieve/indexing/term-counter.js';
import { topDocuments } from '../../src/retrieve/scoring/top-documents.js';
import { createAnalyzer } from '../../src/text/analyzers.js';
import { folderWith } from '../support/files.js';
import { clauseOf, engineWith } from './support.js';

const term = fc.constantFrom('kal', 'lal', 'mal', 'nal', 'pal', 'sal');
const group = fc.array(term, { minLength: 1, maxLength: 2 });
const texts = fc.array(fc.array(term, { minLength: 1, maxLength: 12 }), {
  minLength: 1,
  maxLength: 80,
  size: 'max',
});
const share = fc.constantFrom(0.1, 0.25, 1 / 3);
const clause = fc.tuple(fc.array(fc.tuple(group, share), { maxLength: 3 }), fc.constantFrom(0.5, 1, 2));

const tfOf = (terms, words) =>
  Math.min(...terms.map((wanted) => words.filter((word) => word === wanted).length));
const dfOf = (terms, collection) => collection.filter((words) => tfOf(terms, words) > 0).length;

/** The textbook formulas, one document at a time. */
function naiveScore(words, clauses, collection, { ranker, k1, b }) {
  const n = collection.length;
  const k = k1 * (1 - b + (b * words.length) / (collection.flat().length / n));
  const norm = Math.hypot(...[...new Set(words)].map((word) => 1 + Math.log(tfOf([word], words))));
  const scores = clauses.map(({ alternatives, weight }) => {
    const tf = sum(alternatives.map((each) => each.weight * tfOf(each.terms, words)));
    const df = sum(alternatives.map((each) => each.weight * dfOf(each.terms, collection)));
    if (tf === 0) return 0;
    if (ranker === 'tfidf') return ((weight * k1 * tf) / (tf + k)) * Math.log2(n / df + 1);
    if (ranker === 'bm25') return ((weight * (k1 + 1) * tf) / (tf + k)) * Math.log((n + 1) / (df + 0.5));
    return ((weight * (tf < 1 ? tf : 1 + Math.log(tf))) / norm) * Math.log(n / df + 1);
  });
  return sum(scores);
}

describe.each(['embedded', 'lunr'])('the %s engine', (name) => {
  const index = (collection) =>
    engineWith(
      collection.map((words, id) => ({ id: String(id), text: words.join(' ') })),
      { engine: name },
    );

  it('scores as a naive ranker does', async () => {
    const property = fc.asyncProperty(
      texts,
      fc.array(clause, { maxLength: 4 }),
      fc.constantFrom(0, 0.75),
      async (collection, drawn, b) => {
        const engine = await index(collection);
        const clauses = drawn.map(([alternatives, weight]) => clauseOf(alternatives, weight));
        for (const options of ['tfidf', 'bm25', 'cosine'].map((ranker) => ({ ranker, k1: 0.9, b }))) {
          const hits = await engine.rank({ text: '', clauses }, options);
          const expected = collection.flatMap((words, id) => {
            const score = naiveScore(words, clauses, collection, options);
            return score > 0 ? [[id, expect.closeTo(score, 5)]] : [];
          });
          expect(Object.fromEntries(hits.map(({ id, score }) => [id, score]))).toEqual(
            Object.fromEntries(expected),
          );
        }
      },
    );
    await fc.assert(property, { numRuns: 20 });
  });

  it('counts documents and co-occurrences as a naive count does', async () => {
    // One rare word, since short lists are intersected in another way than long ones.
    const groups = fc.array(group, { maxLength: 5 }).map((drawn) => [...drawn, ['rare'], ['absent']]);
    const property = fc.asyncProperty(texts, groups, async (drawn, asked) => {
      const collection = [...drawn, ['rare', 'kal']];
      const engine = await index(collection);
      expect(await engine.documentFrequencies(asked)).toEqual(asked.map((terms) => dfOf(terms, collection)));
      expect(await engine.cooccurrences(asked)).toEqual(
        asked.map((row) => asked.map((column) => dfOf([...row, ...column], collection))),
      );
    });
    await fc.assert(property, { numRuns: 15 });
  });
});

it('picks the top documents as a full sort does', () => {
  const scores = fc.array(fc.oneof(fc.nat(3), fc.nat(1000)), { minLength: 1, maxLength: 600, size: 'max' });
  const check = (drawn, depth) => {
    const idRanks = Uint32Array.from(drawn, (_, document) => (document * 389) % 601);
    const sorted = [...drawn.keys()]
      .filter((at) => drawn[at] > 0)
      .sort((a, b) => drawn[b] - drawn[a] || idRanks[b] - idRanks[a]);
    expect([...topDocuments(Float64Array.from(drawn), idRanks, depth).documents]).toEqual(
      sorted.slice(0, depth),
    );
  };
  // The sample meets only the high scores, so its floor is too high.
  const misleading = Array.from({ length: 600 }, (_, at) => (at % 23 === 0 ? 1000 + at : 1));
  fc.assert(fc.property(scores, fc.integer({ min: 1, max: 100 }), check), { examples: [[misleading, 50]] });
});

it('decodes the postings that it encoded', () => {
  const size = fc.oneof(fc.integer({ min: 1, max: 130 }), fc.integer({ min: 1, max: 2 ** 26 }));
  fc.assert(
    fc.property(fc.array(fc.tuple(size, size)), (postings) => {
      const bytes = new Uint8Array(sum(postings.map(([gap, frequency]) => postingBytes(gap, frequency))));
      expect(postings.reduce((at, [gap, frequency]) => writePosting(bytes, at, gap, frequency), 0)).toBe(
        bytes.length,
      );
      const { documents, frequencies } = decodePostings(bytes, postings.length);
      expect(
        Array.from(documents, (document, at) => [document - (documents[at - 1] ?? 0), frequencies[at]]),
      ).toEqual(postings);
    }),
  );
});

it('merges segments into the same lists wherever they were cut', () => {
  const documents = fc.array(fc.tuple(fc.array(fc.nat(20)), fc.boolean()), { minLength: 1, maxLength: 30 });
  const path = join(folderWith(), 'segments');
  const check = (drawn, pieceBytes) => {
    const [tally, inverter, segments] = [new Tally(), new Inverter(), new SegmentFile(path)];
    let termCount = 0;
    for (const [terms, endsSegment] of drawn) {
      for (const each of terms) tally.add(each);
      tally.endDocument();
      inverter.add(tally.take(), (termCount = Math.max(termCount, ...terms.map((each) => each + 1))));
      if (endsSegment) segments.add(inverter.takeSegment());
    }
    segments.add(inverter.takeSegment());
    const [bytes, bounds] = [Buffer.concat([...segments.merge(pieceBytes)]), segments.mergedBounds()];
    segments.remove();
    inverter.documentFrequencies.forEach((count, each) => {
      const found = decodePostings(bytes.subarray(bounds[each], bounds[each + 1]), count);
      const expected = drawn
        .map(([terms], document) => [document, tfOf([each], terms)])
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
        Array(counts.frequencies[at]).fill(newTerms[each]),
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
