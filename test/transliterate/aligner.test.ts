import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sum } from '../../src/collections.js';
import { alignPairs } from '../../src/transliterate/align/align-pairs.js';
import { Aligner } from '../../src/transliterate/align/aligner.js';
import { TOY_PAIRS } from './toy-pairs.js';

const pair = (source, target, count = 1) => ({ source, target, count });
const written = (units) => units.map(({ source, target }) => `${source}:${target}`).join(' ');

test('letters are aligned with their sounds', () => {
  expect(written(Aligner.train(TOY_PAIRS).align(pair('मिलो', 'milo')))).toBe('म:m ि:i ल:l ो:o');
});

test('a transliteration is likelier than a pair of unrelated words', () => {
  const aligner = Aligner.train(TOY_PAIRS);
  expect(aligner.logLikelihood(pair('मिलो', 'milo'))).toBeGreaterThan(
    aligner.logLikelihood(pair('मिलो', 'suna')) + 5,
  );
  expect(aligner.logLikelihood(pair('मिलो', 'xyz'))).toBe(-Infinity);
});

test('with one way to align, probabilities are relative frequencies', () => {
  const aligner = Aligner.train([pair('ab', 'xy'), pair('a', 'x', 2)], { shapes: [[1, 1]] });
  const probabilities = [...aligner.unitProbabilities()].map(([unit, value]) => [written([unit]), value]);
  expect(Object.fromEntries(probabilities)).toEqual({
    'a:x': expect.closeTo(3 / 4),
    'b:y': expect.closeTo(1 / 4),
  });
  expect(aligner.logLikelihood(pair('aab', 'xxy'))).toBeCloseTo(Math.log(9 / 64));
});

test('the likelihood sums over alignments', () => {
  // "a" is "x" or nothing, each with probability 1/2, and either "a" can be the silent one.
  const shapes = [
    [1, 1],
    [1, 0],
  ];
  expect(Aligner.train([pair('aa', 'x')], { shapes }).logLikelihood(pair('aa', 'x'))).toBeCloseTo(
    Math.log(2 / 4),
  );
});

test('units spell out their pair, and their probabilities sum to 1', () => {
  const word = (letters) => fc.string({ unit: fc.constantFrom(...letters), minLength: 1, maxLength: 7 });
  const pairs = fc.array(fc.tuple(word('कखि्𑀓'), word('abc')), { minLength: 1 });
  fc.assert(
    fc.property(pairs, (words) => {
      const all = words.map(([source, target]) => pair(source, target));
      const aligner = Aligner.train(all);
      expect(sum(aligner.unitProbabilities().values())).toBeCloseTo(1, 9);
      for (const each of all) {
        const units = aligner.align(each);
        for (const side of ['source', 'target'])
          expect(units.map((unit) => unit[side]).join('')).toBe(each[side]);
        expect(units.every(({ source }) => source.isWellFormed())).toBe(true);
      }
    }),
  );
});

test('a pair of the greatest length is aligned, and a longer one is reported', () => {
  const warnings = [];
  const long = [25, 2500].map((times) => pair('मिलो'.repeat(times), 'milo'.repeat(times)));
  const aligned = alignPairs([...TOY_PAIRS, ...long], { warn: (message) => warnings.push(message) });
  expect(aligned.at(-1).units).toHaveLength(100);
  expect(warnings).toEqual([expect.stringContaining('left out 1 of 786 pairs')]);
});
