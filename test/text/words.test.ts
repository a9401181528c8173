import fc from 'fast-check';
import { expect, it } from 'vitest';
import { commonSubsequenceLength, editDistance, nearest } from '../../src/text/edit-distance.js';
import { Vocabulary } from '../../src/text/vocabulary.js';

const word = fc.string({ unit: fc.constantFrom('a', 'b', 'क'), maxLength: 4 });

it('finds the words and prefixes that a plain list has', () => {
  fc.assert(
    fc.property(fc.array(word, { minLength: 1 }), word, (list, probe) => {
      const vocabulary = Vocabulary.of(list);
      expect(vocabulary.has(probe)).toBe(list.includes(probe));
      expect(vocabulary.root.extend(probe) !== undefined).toBe(list.some((entry) => entry.startsWith(probe)));
    }),
  );
});

it('measures the textbook distances', () => {
  expect(editDistance('kitten', 'sitting')).toBe(3);
  expect(editDistance('', 'abc')).toBe(3);
  expect(commonSubsequenceLength('ABCBDAB', 'BDCABA')).toBe(4);
  expect(nearest('qrel', ['topics', 'qrels', 'ranker'])).toBe('qrels');
});
