import { beforeAll, describe, expect, test } from 'vitest';
import { writeModelFile } from '../../../src/formats/model-file.js';
import { Vocabulary } from '../../../src/text/vocabulary.js';
import { openModel, openModelFile, trainModel } from '../../../src/transliterate/models.js';
import { folderWith } from '../../support/files.js';
import { ROOT } from '../../support/setu.js';
import { toyPairs } from './toy-language.js';

const DIRECTION = { from: 'en', to: 'hi' };
const more = toyPairs(1000);
const pairs = more.slice(0, 300);
const unseen = toyPairs(60, 2).filter(({ source }) => more.every((pair) => pair.source !== source));
const turned = ({ source, target }) => ({ source: target, target: source, count: 1 });

const spell = async (transliterator, word, options = {}) =>
  (await transliterator.transliterate(word, options)).map(({ text }) => text);

async function accuracy(transliterator, examples) {
  const firsts = await Promise.all(
    examples.map(async ({ source }) => (await spell(transliterator, source))[0]),
  );
  return examples.filter(({ target }, place) => firsts[place] === target).length / examples.length;
}

describe.each([
  ['phrase', {}],
  ['crf', {}],
  ['maxent', {}],
  ['maxent', { units: 'segments' }],
  ['syllable', {}],
])('%s %o', (method, settings) => {
  const train = (data) => trainModel(method, { ...DIRECTION, pairs, ...data }, { settings });
  let model, transliterator;

  beforeAll(async () => {
    model = await train({});
    const file = `${folderWith()}/toy.model`;
    await writeModelFile(file, model);
    transliterator = await openModelFile(file, DIRECTION);
  });

  test('spells new words after being saved and read', async () => {
    expect(await accuracy(transliterator, unseen)).toBeGreaterThan(0.9);
    expect((await spell(transliterator, 'cecoda'))[0]).toBe('सेकोदा');
  });

  test('learns the other direction too', async () => {
    const back = await openModel(await train({ from: 'hi', to: 'en', pairs: more.map(turned) }));
    expect(await accuracy(back, unseen.map(turned))).toBeGreaterThan(0.9);
  });

  test('trains to the same bytes again', async () => {
    const bytes = ({ sections }) => Object.values(sections).map((each) => Buffer.from(each).toString('hex'));
    expect(bytes(await train({}))).toEqual(bytes(model));
  });

  test('gives distinct candidates, best first', async () => {
    const candidates = await transliterator.transliterate('camaca', { top: 4 });
    const scores = candidates.map(({ logProbability }) => logProbability);
    expect(new Set(candidates.map(({ text }) => text)).size).toBe(4);
    expect(scores).toEqual(scores.toSorted((a, b) => b - a));
  });

  test('keeps to a vocabulary, at the score of the free search', async () => {
    const [, second] = await transliterator.transliterate('camaca');
    const vocabulary = Vocabulary.of([second.text, 'बोलो']);
    const held = await transliterator.transliterate('camaca', { vocabulary });
    expect(held.map(({ text }) => text)).toEqual([second.text]);
    expect(held[0].logProbability).toBeCloseTo(second.logProbability, 1);
  });

  test('gives nothing for what it cannot spell', async () => {
    for (const word of ['', '😀', '2010', 'ॐ', 'xyz', 'ba'.repeat(5000)]) {
      expect(await spell(transliterator, word)).toEqual([]);
    }
  });

  test('spells a very long word', async () => {
    expect((await spell(transliterator, 'bo'.repeat(49)))[0]).toBe('बो'.repeat(49));
  });

  test('learns from a single pair, and refuses none', async () => {
    const single = await openModel(await train({ pairs: [{ source: 'bol', target: 'बोल', count: 1 }] }));
    expect(await spell(single, 'bol')).toContain('बोल');
    await expect(train({ pairs: [] })).rejects.toThrow(/no pair/);
  });

  test('lets a word list settle what the pairs leave open', async () => {
    const open = pairs
      .slice(0, 120)
      .flatMap((pair) => [pair, { ...pair, target: pair.target.replaceAll('द', 'ड') }]);
    for (const word of ['दोलिमु', 'डोलिमु']) {
      const words = new Map([
        [word, 1000],
        ['बोलो', 1],
      ]);
      expect((await spell(await openModel(await train({ pairs: open, words })), 'dolimu'))[0]).toBe(word);
    }
  });
});

test.each(['phrase', 'crf', 'maxent', 'syllable'])(
  'a %s model of format 1 still spells the same',
  async (method) => {
    const file = `${ROOT}test/transliterate/methods/format-1/${method}.model`;
    expect(await accuracy(await openModelFile(file, DIRECTION), pairs.slice(0, 20))).toBe(1);
  },
);
