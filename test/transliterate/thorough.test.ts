import { expect, test } from 'vitest';
import { openModel, trainModel } from '../../src/transliterate/models.js';
import { spellings, TOY_PAIRS } from './toy-pairs.js';

const TO_ROMAN = { from: 'hi', to: 'en' };
const countsOf = (side) => new Map(TOY_PAIRS.map((pair) => [pair[side], 1]));

test('a thorough model spells new words in both directions', async () => {
  const data = { ...TO_ROMAN, pairs: TOY_PAIRS, words: countsOf('target'), sourceWords: countsOf('source') };
  const model = await trainModel('combined', data, { settings: { search: 'thorough' } });
  expect((await spellings(await openModel(model), 'खिलोनु'))[0]).toBe('khilonu');
  expect((await spellings(await openModel(model, { from: 'en', to: 'hi' }), 'khilonu'))[0]).toBe('खिलोनु');
});

test('a thorough model gives the same best spellings whether few or many are asked for', async () => {
  const variants = TOY_PAIRS.filter((_, place) => place % 3).map((pair) => ({
    ...pair,
    target: pair.target.replace(/[nm]/, '$&$&').replace('u', 'oo'),
  }));
  const data = { ...TO_ROMAN, pairs: [...TOY_PAIRS, ...variants], words: countsOf('target') };
  const model = await openModel(await trainModel('combined', data, { settings: { search: 'thorough' } }));
  const ask = (top) => model.transliterate('नुमुनोमिनुमुनु', { top });
  const many = await ask(50);
  expect(many).toHaveLength(50);
  expect(await ask(5)).toEqual(many.slice(0, 5));
});
