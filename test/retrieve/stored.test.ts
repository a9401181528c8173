import { expect, it } from 'vitest';
import { ROOT } from '../support/setu.js';
import { expectStoredCollection, idsFound, opened } from './support.js';

// These folders were written by the release that introduced their format, and must never be rebuilt.
it.each(['index-1-embedded', 'index-1-lunr'])('%s still opens and gives the same results', async (name) => {
  await expectStoredCollection(await opened(`${ROOT}test/stored/${name}`));
});

it.each(['index-1-embedded-lyrics', 'index-1-lunr-lyrics'])('%s still finds songs by sound', async (name) => {
  const engine = await opened(`${ROOT}test/stored/${name}`);
  expect(await idsFound(engine, 'barish ki raat')).toEqual(['rain', 'wind']);
  expect(await idsFound(engine, 'ठंडी हवा')).toEqual(['wind']);
  expect(await engine.documents(['rain'])).toMatchObject([
    { title: 'बारिश की रात', fields: { film: 'Sawan' } },
  ]);
});
