import { expect, it } from 'vitest';
import { ROOT } from '../support/setu.js';
import { idsFound, opened, queryOf } from './support.js';

// These folders were written by the release that introduced their format, and must never be rebuilt.
it.each(['index-1-embedded', 'index-1-lunr'])('%s still opens and gives the same results', async (name) => {
  const engine = await opened(`${ROOT}test/stored/${name}`);
  // By hand: N 3, df 2, lengths 4, 2 and 1, so K is 1.2 (0.25 + 0.75 · 12/7) and 1.2 (0.25 + 0.75 · 6/7).
  expect(await engine.rank(queryOf(engine, 'बारिश'))).toEqual([
    { id: 'rain', score: expect.closeTo(((1.2 * 2) / (2 + 1.842857)) * Math.log2(2.5), 5) },
    { id: 'wind', score: expect.closeTo((1.2 / (1 + 1.071429)) * Math.log2(2.5), 5) },
  ]);
  expect(await engine.documents(['rain'])).toEqual([
    { id: 'rain', title: 'Monsoon', text: 'बारिश बारिश आई', fields: { year: '2010' } },
  ]);
  expect((await engine.vocabulary()).has('हवा')).toBe(true);
});

it.each(['index-1-embedded-lyrics', 'index-1-lunr-lyrics'])('%s still finds songs by sound', async (name) => {
  const engine = await opened(`${ROOT}test/stored/${name}`);
  expect(await idsFound(engine, 'barish ki raat')).toEqual(['rain', 'wind']);
  expect(await idsFound(engine, 'ठंडी हवा')).toEqual(['wind']);
  expect(await engine.documents(['rain'])).toMatchObject([
    { title: 'बारिश की रात', fields: { film: 'Sawan' } },
  ]);
});
