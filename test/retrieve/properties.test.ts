import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sum } from '../../src/collections.js';
import { topDocuments } from '../../src/retrieve/scoring/top-documents.js';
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
