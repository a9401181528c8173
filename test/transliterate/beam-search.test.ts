import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addTo } from '../../src/collections.js';
import { Vocabulary } from '../../src/text/vocabulary.js';
import { beamSearch, stepsOf } from '../../src/transliterate/beam-search.js';

/** `rules` are [source, output, probability]. */
function scorerOf(word, rules) {
  return {
    length: word.length,
    start: 0,
    finish: () => 0,
    expand(position, state, offer) {
      for (const [source, output, probability] of rules) {
        if (word.startsWith(source, position))
          offer({ length: source.length, output }, Math.log(probability), state);
      }
    },
  };
}

const found = (paths) =>
  paths.map(({ text, logProbability }) => [text, Number(Math.exp(logProbability).toFixed(9))]);

test('two ways to one spelling add up, and the better is kept as its steps', () => {
  const paths = beamSearch(
    scorerOf('ab', [
      ['a', 'x', 0.5],
      ['b', 'y', 0.5],
      ['ab', 'xy', 0.2],
      ['ab', 'z', 0.3],
    ]),
    { width: 5 },
  );
  expect(found(paths)).toEqual([
    ['xy', 0.45],
    ['z', 0.3],
  ]);
  expect(stepsOf(paths[0]).map(({ output }) => output)).toEqual(['x', 'y']);
});

test('a vocabulary finds a word that the free beam loses, with the same score', () => {
  const scorer = scorerOf('aaaa', [
    ['a', 'x', 0.9],
    ['a', 'y', 0.1],
  ]);
  expect(found(beamSearch(scorer, { width: 2 })).flat()).not.toContain('yyyy');
  const vocabulary = Vocabulary.of(['yyyy', 'yyyyy', 'xxx']);
  expect(found(beamSearch(scorer, { width: 2, margin: 1, vocabulary }))).toEqual([]);
  expect(found(beamSearch(scorer, { width: 2, vocabulary }))).toEqual([['yyyy', 0.0001]]);
});

test('steps that read nothing come to an end, and the empty spelling is no candidate', () => {
  const texts = (rules) => beamSearch(scorerOf('a', rules), { width: 50 }).map(({ text }) => text);
  expect(
    texts([
      ['a', '', 1],
      ['', 'x', 1],
    ]).sort(),
  ).toEqual(['x', 'xx', 'xxx', 'xxxx']);
  expect(texts([['a', '', 1]])).toEqual([]);
});

test('a word over the limit is not searched', () => {
  expect(beamSearch(scorerOf('a'.repeat(10_000), [['a', 'x', 1]]), { width: 5 })).toEqual([]);
});

test('a wide beam agrees with trying every way', () => {
  const text = (letters, minLength, maxLength) =>
    fc.string({ unit: fc.constantFrom(...letters), minLength, maxLength });
  const rule = fc.tuple(text('ab', 1, 2), text('xy', 0, 2), fc.constantFrom(0.1, 0.25, 0.5));
  fc.assert(
    fc.property(text('ab', 1, 4), fc.array(rule, { minLength: 3, maxLength: 6 }), (word, rules) => {
      const totals = new Map();
      const walk = (rest, spelt, probability) => {
        if (rest === '' && spelt !== '') addTo(totals, spelt, probability);
        for (const [source, output, share] of rules) {
          if (rest.startsWith(source)) walk(rest.slice(source.length), spelt + output, probability * share);
        }
      };
      walk(word, '', 1);
      const paths = beamSearch(scorerOf(word, rules), { width: 2000 });
      expect(paths).toHaveLength(totals.size);
      paths.forEach(({ text, logProbability }, place) => {
        expect(logProbability).toBeCloseTo(Math.log(totals.get(text)), 9);
        expect(logProbability).toBeLessThanOrEqual(paths[place - 1]?.logProbability ?? Infinity);
      });
    }),
  );
});
