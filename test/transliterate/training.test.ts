import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Vocabulary } from '../../src/text/vocabulary.js';
import { fitWeights } from '../../src/transliterate/combined/log-linear.js';
import { openModel, trainModel } from '../../src/transliterate/models.js';
import { folderWith } from '../support/files.js';
import { setu } from '../support/setu.js';
import { spellings, TOY_PAIRS, TOY_TSV } from './toy-pairs.js';

const TO_ROMAN = { from: 'hi', to: 'en' };
const TO_HINDI = { from: 'en', to: 'hi' };
const countsOf = (side) => new Map(TOY_PAIRS.map((pair) => [pair[side], 1]));
/** Here न may also be "nn", though less often than "n". */
const VARIANTS = TOY_PAIRS.filter(({ source }, place) => source.includes('न') && place % 2).map((pair) => ({
  ...pair,
  target: pair.target.replace('n', 'nn'),
}));

describe.each(['joint', 'combined'])('%s', (method) => {
  const words = { words: countsOf('target'), sourceWords: countsOf('source') };

  test('one model spells new words in both directions', async () => {
    const model = await trainModel(method, { ...TO_ROMAN, pairs: TOY_PAIRS, ...words });
    expect((await spellings(await openModel(model), 'खिलोनु'))[0]).toBe('khilonu');
    expect((await spellings(await openModel(model, TO_HINDI), 'Khilonu'))[0]).toBe('खिलोनु');
  });

  test('a vocabulary brings out an unlikely spelling', async () => {
    const model = await trainModel(method, { ...TO_ROMAN, pairs: [...TOY_PAIRS, ...VARIANTS], ...words });
    const vocabulary = Vocabulary.of(['nninnonnu', 'kamala']);
    expect(await spellings(await openModel(model), 'निनोनु', { vocabulary })).toEqual(['nninnonnu']);
  });

  test('a single pair is enough to train on', async () => {
    const model = await trainModel(method, { ...TO_ROMAN, pairs: TOY_PAIRS.slice(1, 2), ...words });
    expect((await spellings(await openModel(model), 'ककि'))[0]).toBe('kaki');
  });
});

test('with words, the commoner of two spellings comes first', async () => {
  const best = async (counts) => {
    const words = new Map(Object.entries(counts));
    const model = await trainModel('joint', { ...TO_ROMAN, pairs: [...TOY_PAIRS, ...VARIANTS], words });
    return (await spellings(await openModel(model), 'किनोमु'))[0];
  };
  expect(await best({ kinomu: 5000, kinnomu: 1 })).toBe('kinomu');
  expect(await best({ kinomu: 1, kinnomu: 5000 })).toBe('kinnomu');
});

test('combined follows the counts of a much-used word', async () => {
  const pairs = [...TOY_PAIRS, ...VARIANTS, { source: 'नोमु', target: 'nnomu', count: 5000 }];
  const model = await trainModel('combined', { ...TO_ROMAN, pairs, words: countsOf('target') });
  expect((await spellings(await openModel(model), 'नोमु'))[0]).toBe('nnomu');
});

test('tuning finds the weight that the odds imply', () => {
  // The candidate with the feature is right three times in four, so its weight is ln 3.
  const rankings = Array.from({ length: 400 }, (_, place) => ({
    features: [[1], [0]],
    right: place % 4 ? 0 : 1,
  }));
  expect(fitWeights(rankings, [0])[0]).toBeCloseTo(Math.log(3), 1);
});

test('wrong methods, settings and directions are refused', async () => {
  const data = { ...TO_ROMAN, pairs: TOY_PAIRS };
  await expect(trainModel('magic', data)).rejects.toThrow('no method "magic"');
  await expect(trainModel('joint', data, { settings: { order: 0 } })).rejects.toThrow('from 1 to 12');
  await expect(trainModel('joint', data, { settings: { ordre: 3 } })).rejects.toThrow('no setting "ordre"');
  await expect(trainModel('joint', { ...data, pairs: [] })).rejects.toThrow('no pair');
  await expect(trainModel('combined', data)).rejects.toThrow('--words');
  const model = await trainModel('joint', data);
  await expect(openModel(model, { from: 'ta', to: 'en' })).rejects.toThrow(
    'hi → en and en → hi, not ta → en',
  );
  await expect(openModel({ ...model, method: 'future' })).rejects.toThrow('upgrade setu');
});

test('a model serves another language of the same script, with a warning', async () => {
  const warnings = [];
  const model = await trainModel('joint', { ...TO_ROMAN, pairs: TOY_PAIRS });
  const reporting = { warn: (message) => warnings.push(message) };
  await openModel(model, { from: 'hi-IN', to: 'hi-Latn' }, reporting);
  await openModel(model, { from: 'mr', to: 'en' }, reporting);
  expect(warnings).toEqual([expect.stringContaining('not mr → en')]);
});

test('setu train writes the same bytes each time, and setu transliterate reads them', () => {
  const cwd = folderWith({ 'pairs.tsv': TOY_TSV, 'words.txt': 'the khilonu of the town' });
  const train = (...flags) =>
    setu(['train', 'joint', '--pairs', 'pairs.tsv', '--from', 'hi', '--to', 'en', ...flags], { cwd });
  for (const out of ['a.model', 'b.model']) {
    expect(train('--words', 'words.txt', '--order', '3', '--out', out)).toMatchObject({
      status: 0,
      stdout: '784 pairs\n',
    });
  }
  expect(readFileSync(`${cwd}/a.model`)).toEqual(readFileSync(`${cwd}/b.model`));
  const call = ['transliterate', '--from', 'hi', '--to', 'en', '--transliterator', 'a.model', '--top', '1'];
  expect(setu([...call, 'खिलोनु'], { cwd }).stdout).toBe('खिलोनु\tkhilonu\n');
  expect(train('--smoothing', 'magic', '--out', 'c.model')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('ppm-d'),
  });
});
