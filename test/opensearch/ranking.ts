import fc from 'fast-check';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { sum } from '../../src/collections.js';
import { buildIndex } from '../../src/retrieve/build.js';
import { RANKERS } from '../../src/retrieve/engine.js';
import { openIndex } from '../../src/retrieve/open.js';
import { clauseOf, documentsOf, idsFound, opened, queryOf } from '../retrieve/support.js';
import { clusterFolder, load, randomDocuments } from './support.js';

// w30 and w31 are in no document.
const group = fc.array(
  fc.nat(31).map((word) => `w${word}`),
  { minLength: 1, maxLength: 3 },
);
const share = fc.oneof(fc.double({ min: 1e-9, max: 0.25, noNaN: true }), fc.constant(0.25));
const clause = fc.tuple(fc.array(fc.tuple(group, share), { maxLength: 4 }), fc.constantFrom(1, 2, 0.3));
const query = fc
  .array(clause, { maxLength: 5 })
  .map((all) => ({ text: '', clauses: all.map((each) => clauseOf(...each)) }));
const options = fc.record({
  ranker: fc.constantFrom(...RANKERS),
  depth: fc.constantFrom(1, 7, 1000),
  k1: fc.constantFrom(0.6, 1.2, 2),
  b: fc.constantFrom(0, 0.75, 1),
});

async function bothEngines(documents, shards) {
  const [here, there] = [clusterFolder(), clusterFolder()];
  await buildIndex(documents, here, { language: 'en' });
  await load(documents, there, { shards });
  return Promise.all([openIndex(here), openIndex(there)]);
}

async function engineOf(documents) {
  const folder = clusterFolder();
  await load(documents, folder);
  return opened(folder);
}

export function testRanking() {
  const documents = [...randomDocuments(300), { id: 'stop words', text: 'to be or not to be' }];
  let embedded, cluster;
  beforeAll(async () => ([embedded, cluster] = await bothEngines(documents, 3)));
  afterAll(() => Promise.all([embedded?.close(), cluster?.close()]));

  it('scores a clause by weighted sums over all shards', async () => {
    const engine = await engineOf(
      documentsOf({
        a: 'river river bank',
        b: 'shore',
        c: 'river bank bank shore',
        d: 'hill hill hill hill',
      }),
    );
    const asked = {
      text: '',
      clauses: [
        clauseOf([
          [['river', 'bank'], 0.5],
          [['shore'], 0.25],
        ]),
      ],
    };
    // N = 4 and the mean length is 3; df = 0.5·2 + 0.25·2; in c, tf = 0.5·min(1, 2) + 0.25·1 and K = 1.2·(0.25 + 0.75·4/3).
    const score = expect.closeTo(1.2 * (0.75 / (0.75 + 1.5)) * Math.log2(4 / 1.5 + 1), 12);
    expect((await engine.rank(asked))[0]).toEqual({ id: 'c', score });
    expect(await engine.explain(asked, 'c')).toEqual([{ tf: 0.75, df: 1.5, score }]);
  });

  it("gives the embedded engine's hits, to the last bit of each score", () =>
    fc.assert(
      fc.asyncProperty(query, options, async (asked, settings) => {
        expect(await cluster.rank(asked, settings)).toEqual(await embedded.rank(asked, settings));
      }),
    ));

  it('explains the score that it ranks by', () =>
    fc.assert(
      fc.asyncProperty(query, options, async (asked, settings) => {
        const { id, score } = (await cluster.rank(asked, settings)).at(-1) ?? { id: 'stop words', score: 0 };
        const parts = await cluster.explain(asked, id, settings);
        expect(parts).toEqual(await embedded.explain(asked, id, settings));
        expect(sum(parts.map((part) => part.score))).toBe(score);
      }),
      { numRuns: 30 },
    ));

  it("gives the embedded engine's statistics", async () => {
    const counts = (engine, groups) =>
      Promise.all([engine.documentFrequencies(groups), engine.cooccurrences(groups)]);
    await fc.assert(
      fc.asyncProperty(fc.array(group), async (groups) => {
        expect(await counts(cluster, groups)).toEqual(await counts(embedded, groups));
      }),
      { numRuns: 30, examples: [[[]], [[[], ['w31']]]] },
    );
    expect((await cluster.vocabulary()).sorted).toEqual((await embedded.vocabulary()).sorted);
    expect(await cluster.documentIds()).toEqual(documents.map(({ id }) => id));
  });

  it('breaks ties by id, descending by bytes, also at the cut', async () => {
    const engine = await engineOf(['d10', 'ﬁ', 'D9', '𝒹', 'd9'].map((id) => ({ id, text: 'same' })));
    expect(await idsFound(engine, 'same')).toEqual(['𝒹', 'ﬁ', 'd9', 'd10', 'D9']);
    expect(await idsFound(engine, 'same', { depth: 3 })).toEqual(['𝒹', 'ﬁ', 'd9']);
  });

  it("goes past OpenSearch's usual 1,024 clauses and 10,000 hits", async () => {
    const [here, there] = await bothEngines(randomDocuments(10_100, { words: 1200, longest: 3 }), 2);
    const long = queryOf(here, Array.from({ length: 1200 }, (_, word) => `w${word}`).join(' '));
    const hits = await there.rank(long, { depth: 1e9 });
    expect(hits).toHaveLength(10_100);
    expect(hits).toEqual(await here.rank(long, { depth: 1e9 }));
    await Promise.all([here.close(), there.close()]);
  });

  it('gives documents back whole, whatever their ids and fields', async () => {
    const odd = {
      id: 'क/ *?'.repeat(200),
      title: '"शीर्षक"',
      text: 'one\n{"two"} 𝒹',
      fields: { 'a.b': '1', '': '2', _id: '3' },
    };
    const plain = { id: '0', text: 'plain' };
    const engine = await engineOf([odd, plain]);
    expect(await engine.documents(['0', 'unknown', odd.id, '0'])).toEqual([plain, undefined, odd, plain]);
    expect(await engine.documents(['unknown'])).toEqual([undefined]);
    await expect(engine.explain(queryOf(engine, 'one'), 'unknown')).rejects.toThrow('no document "unknown"');
  });
}
