import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { METHODS } from '../../src/transliterate/methods.js';
import { openModelFile } from '../../src/transliterate/models.js';
import { ROOT } from '../support/setu.js';
import { spellings } from '../transliterate/toy-pairs.js';

const STORED = `${ROOT}test/stored/models-1`;

// These files were written by the release that introduced their format, and must never be trained again.
it.each([
  ['joint', 'en', ['kilomi', 'kilaomi', 'kailomi']],
  ['combined', 'en', ['kilomi', 'kilaomi', 'kailomi']],
  ['rules', 'en', ['kilomi', 'cilomi', 'keelomi']],
  ['letters', 'gu', ['કિલોમિ', 'કિલોમી', 'કિલૌમિ']],
])('a %s model of format 1 still spells the same', async (method, to, expected) => {
  const model = await openModelFile(`${STORED}/${method}.model`, { from: 'hi', to });
  expect((await spellings(model, 'किलोमि')).slice(0, 3)).toEqual(expected);
});

it('keeps a model of every method', () => {
  const files = [STORED, `${ROOT}test/transliterate/methods/format-1`].flatMap((folder) =>
    readdirSync(folder),
  );
  expect(files.sort()).toEqual([...METHODS.keys()].map((method) => `${method}.model`).sort());
});
