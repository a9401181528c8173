import { describe, expect, it } from 'vitest';
import { rankAll } from '../../src/retrieve/batch.js';
import { clauseOf, documentsOf, engineWith, idsFound, queryOf } from './support.js';

const FRUIT = documentsOf({ a: 'mango mango guava', b: 'mango lime', c: 'plum' });

describe.each(['embedded', 'lunr'])('the %s engine', (name) => {
  const index = (documents, options) => engineWith(documents, { engine: name, ...options });

  it.each([
    ['भारत महान', 'भारत'],
    ['उसने गाया।', 'गाया'],
    ['खेल २०१०', '2010'],
    ['1,00,000 लोग', '100000'],
    ['भारत-पाक', 'पाक'],
    ['\u095bिंदगी', 'जिंदगी'],
    ["India's cricket cup", "cricket: India's cup? a:b ^2 ~ * -x"],
    ['constructor', 'constructor'],
  ])('finds "%s" by "%s"', async (text, query) => {
    const engine = await index(documentsOf({ wanted: text, other: 'दूसरा लेख' }), { language: 'hi' });
    expect(await idsFound(engine, query)).toEqual(['wanted']);
  });

  // By hand: N 3, df 2, average length 2. Document a has tf 2 and length 3, so K = 1.2 (0.25 + 0.75 · 1.5) = 1.65.
  it.each([
    ['tfidf', ((1.2 * 2) / 3.65) * Math.log2(2.5)],
    ['bm25', ((2.2 * 2) / 3.65) * Math.log(1.6)],
    ['cosine', (1.693147 / Math.hypot(1.693147, 1)) * Math.log(2.5)],
  ])('scores by %s', async (ranker, score) => {
    const engine = await index(FRUIT);
    const [best] = await engine.rank(queryOf(engine, 'mango'), { ranker });
    expect(best).toEqual({ id: 'a', score: expect.closeTo(score, 5) });
  });

  it('explains a clause by the weighted sums over its alternatives', async () => {
    const engine = await index(FRUIT);
    const clause = clauseOf([
      [['mango'], 0.5],
      [['mango', 'guava'], 0.25],
      [['plum'], 0.25],
    ]);
    const query = { text: '', clauses: [clause, clauseOf([])] };
    const [first, second] = await engine.explain(query, 'a');
    expect(first).toMatchObject({ tf: 1.25, df: 1.5 });
    expect(second).toEqual({ tf: 0, df: 0, score: 0 });
    expect(await engine.rank(query)).toContainEqual({ id: 'a', score: first.score });
    await expect(engine.explain(query, 'z')).rejects.toThrow('no document "z"');
  });

  it('breaks ties by id, descending by bytes, also at the cut', async () => {
    const engine = await index(
      ['d10', '\u{1f3b5}', 'd9', '\uff21', 'D1'].map((id) => ({ id, text: 'same' })),
    );
    expect(await idsFound(engine, 'same', { depth: 3 })).toEqual(['\u{1f3b5}', '\uff21', 'd9']);
  });

  it('searches the title, and gives documents back whole', async () => {
    const song = { id: 'गीत/1', title: 'Monsoon', text: 'पहली\nबारिश', fields: { film: 'Badal' } };
    const engine = await index([song, ...FRUIT]);
    expect(await idsFound(engine, 'monsoon')).toEqual([song.id]);
    expect(await idsFound(engine, 'badal')).toEqual([]);
    expect(await engine.documents(['c', 'none', song.id])).toEqual([FRUIT[2], undefined, song]);
    expect(await engine.documentIds()).toEqual([song.id, 'a', 'b', 'c']);
  });

  it('lists word forms unstemmed, stop words too', async () => {
    const engine = await index([{ id: '1', title: 'Rivers', text: "The river's M.S. Dhoni, running." }]);
    expect((await engine.vocabulary()).sorted).toEqual(['dhoni', 'ms', 'river', 'rivers', 'running', 'the']);
  });

  it('finds each of many numbers, and no others', async () => {
    const numbers = Array.from({ length: 600 }, (_, at) => String(at * 37));
    const engine = await index(documentsOf({ all: numbers.join(' ') }));
    const asked = Array.from({ length: 600 * 37 }, (_, at) => String(at));
    const counts = await engine.documentFrequencies(asked.map((number) => [number]));
    expect(asked.filter((_, at) => counts[at] === 1)).toEqual(numbers);
  });

  it('works when every word is a stop word', async () => {
    const engine = await index(documentsOf({ a: 'to be or not to be' }));
    expect(await idsFound(engine, 'hamlet')).toEqual([]);
  });

  it('ranks a batch of topics in order, keeping those without hits', async () => {
    const engine = await index(FRUIT);
    const run = await rankAll(
      engine,
      new Map(['plum', 'fig', 'mango'].map((word) => [word, queryOf(engine, word)])),
    );
    expect(Array.from(run, ([topic, hits]) => [topic, hits.length])).toEqual([
      ['plum', 1],
      ['fig', 0],
      ['mango', 2],
    ]);
  });

  it.each([{ depth: 0 }, { ranker: 'dfr' }, { k1: NaN }, { b: 2 }])(
    'refuses the options %o',
    async (options) => {
      await expect(idsFound(await index(FRUIT), 'mango', options)).rejects.toMatchObject({
        name: 'UsageError',
      });
    },
  );
});
