import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Vocabulary } from '../../src/text/vocabulary.js';
import { hasBundledTransliterator } from '../../src/transliterate/bundled.js';
import { loadTransliterator } from '../../src/transliterate/load.js';
import { setu } from '../support/setu.js';
import { spellings } from './toy-pairs.js';

const toRoman = await loadTransliterator('default', { from: 'hi', to: 'en' });
const toHindi = await loadTransliterator('default', { from: 'en', to: 'hi' });

test.each([
  ['धड़कन', 'dhadkan'],
  ['ध\u095cकन', 'dhadkan'],
  ['सपने', 'sapne'],
  ['ॐ', 'om'],
  ['कंप्यूटर', 'computer'],
  ['की', 'ki'],
  ['और', 'aur'],
])('%s is %s', async (word, expected) => {
  expect((await spellings(toRoman, word))[0]).toBe(expected);
});

test.each([
  ['जॉनसन', 'johnson'],
  ['भारत-पाक', 'bharat-pak'],
])('%s may be %s', async (word, expected) => {
  expect(await spellings(toRoman, word)).toContain(expected);
});

test.each([
  ['Tendulkar', 'तेंदुलकर'],
  ['nahi', 'नहीं'],
  ['school', 'स्कूल'],
  ['Obáma', 'ओबामा'],
  ['dil se', 'दिल से'],
])('%s is %s', async (word, expected) => {
  expect((await spellings(toHindi, word))[0]).toBe(expected);
});

test.each(['', '  ', '😀', '2010', '२०१०', 'ा', 'roman', 'क'.repeat(10_000)])(
  'no candidate for case %#',
  async (word) => {
    expect(await spellings(toRoman, word)).toEqual([]);
  },
);

test('a rare spelling is found in a vocabulary, with the score it has without one', async () => {
  const vocabulary = Vocabulary.of(['schwarzenegger', 'johnson', 'jonsson', 'table']);
  expect(await spellings(toRoman, 'श्वार्ज़नेगर', { vocabulary })).toEqual(['schwarzenegger']);
  const free = await toRoman.transliterate('जॉनसन');
  const [held] = await toRoman.transliterate('जॉनसन', { vocabulary });
  expect(free).toContainEqual({ text: 'johnson', logProbability: expect.closeTo(held.logProbability, 0) });
});

test('any input gives distinct, non-empty candidates, best first', async () => {
  const unit = fc.constantFrom(...'कषड़ािे्ंँॐऽ\u200d1 -abhxé😀\ud800');
  await fc.assert(
    fc.asyncProperty(
      fc.string({ unit }),
      fc.constantFrom(toRoman, toHindi),
      fc.integer({ min: 1, max: 30 }),
      async (word, system, top) => {
        const candidates = await system.transliterate(word, { top });
        expect(candidates.length).toBeLessThanOrEqual(top);
        expect(new Set(candidates.map(({ text }) => text).filter(Boolean)).size).toBe(candidates.length);
        const scores = candidates.map(({ logProbability }) => logProbability);
        expect(scores).toEqual(scores.filter(Number.isFinite).sort((a, b) => b - a));
      },
    ),
    { numRuns: 300 },
  );
});

test('a SPEC that names nothing is explained', async () => {
  expect(hasBundledTransliterator({ from: 'hi-Latn', to: 'hi-IN' })).toBe(true);
  expect(hasBundledTransliterator({ from: 'ja', to: 'en' })).toBe(false);
  await expect(loadTransliterator('default', { from: 'ja', to: 'en' })).rejects.toThrow('setu train');
  await expect(loadTransliterator('defualt', toRoman)).rejects.toThrow('a transliterator is default');
  await expect(loadTransliterator('exec: ', toRoman)).rejects.toThrow('nothing follows');
  expect(await spellings(await loadTransliterator('none', toRoman), 'सपने')).toEqual([]);
});

test('setu transliterate writes one line for each line read', () => {
  const input = 'धड़कन\r\n\r\n😀\r\n2010\r\nroman\r\nसपने';
  expect(setu(['transliterate', '--from', 'hi', '--to', 'en', '--top', '1'], { input })).toEqual({
    status: 0,
    stdout: 'धड़कन\tdhadkan\n\n😀\n2010\nroman\nसपने\tsapne\n',
    stderr: 'warning: no candidate from hi to en for 1 word: roman\n',
  });
});
