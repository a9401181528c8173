import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  accuracyAt,
  meanReciprocalRankAt,
  referencePrecision,
} from '../../src/evaluate/transliteration/accuracy.js';
import {
  characterAccuracy,
  characterErrorRate,
  fScore,
} from '../../src/evaluate/transliteration/closeness.js';
import { commonestErrors } from '../../src/evaluate/transliteration/errors.js';
import { scoreAttempts } from '../../src/evaluate/transliteration/scores.js';
import { consonantsOf } from '../../src/text/letters.js';

const attempt = (candidates, references) => ({
  candidates: candidates.split(' ').filter(Boolean),
  references: references.split(' '),
});

describe('ranks', () => {
  const attempts = [
    attempt('a b', 'a'),
    attempt('x y b a', 'a b'),
    attempt('u v w x y z a', 'a'),
    attempt('', 'a'),
  ];

  test('accuracy counts any reference among the first k', () => {
    expect([1, 2, 3, 6, 7].map((k) => accuracyAt(k, attempts))).toEqual([0.25, 0.25, 0.5, 0.5, 0.75]);
  });

  test('MRR takes the first right candidate, up to its cut-off', () => {
    expect(meanReciprocalRankAt(5, attempts)).toBeCloseTo((1 + 1 / 3) / 4);
    expect(meanReciprocalRankAt(10, attempts)).toBeCloseTo((1 + 1 / 3 + 1 / 7) / 4);
  });

  test.each([
    ['b a', 'a b', 1],
    ['a x b', 'a b', (1 + 1 / 2) / 2],
    ['x a b', 'a b c', (0 + 1 / 2 + 2 / 3) / 3],
    ['a', 'a b c', (1 + 1 / 2 + 1 / 3) / 3],
    ['x a', 'a', 0],
  ])('MAPref of %s against %s', (candidates, references, expected) => {
    expect(referencePrecision(attempt(candidates, references))).toBeCloseTo(expected);
  });
});

describe('closeness', () => {
  test('the F-score is the harmonic mean of LCS precision and recall', () => {
    // The common subsequence is acd: precision 3/4, recall 3/5.
    expect(fScore(attempt('abcd', 'afcde'))).toBeCloseTo((2 * 0.75 * 0.6) / (0.75 + 0.6));
    expect(fScore(attempt('', 'ab'))).toBe(0);
  });

  test('the F-score takes the reference with the fewest edits, not the one that scores best', () => {
    // abcde would score 4/7, but is 3 edits away; ac is 2.
    expect(fScore(attempt('ab', 'abcde ac'))).toBe(0.5);
  });

  test('character measures pool their edits over all words', () => {
    const attempts = [attempt('kitten', 'sitting'), attempt('ram', 'rama ram')];
    expect(characterErrorRate(attempts)).toBeCloseTo(3 / 10);
    expect(characterAccuracy(attempts)).toBeCloseTo(1 - 5 / 19);
  });

  test.each([
    ['deepak', 'dpk'],
    ['josé', 'js'],
    ['अक्षरों', 'कषर'],
    ['తెలుగు', 'తలగ'],
    ['آزادی', 'زد'],
  ])('the consonants of %s', (word, consonants) => expect(consonantsOf(word)).toBe(consonants));

  test('consonant measures forgive vowels only', () => {
    const scores = scoreAttempts([attempt('dipak', 'deepak'), attempt('dibak', 'deepak')]);
    expect(scores.accuracy[0]).toBe(0);
    expect(scores.consonantWordAccuracy).toBe(0.5);
    expect(scores.consonantCharacterAccuracy).toBeCloseTo(1 - 2 / 12);
  });

  test('no candidate is wrong even for a word without consonants', () => {
    expect(scoreAttempts([attempt('', 'ai')]).consonantWordAccuracy).toBe(0);
  });
});

test('errors are the stretches that differ, commonest first', () => {
  const attempts = [
    attempt('rama', 'ram'),
    attempt('dipak', 'deepak'),
    attempt('gita', 'geeta'),
    attempt('om', 'om'),
  ];
  expect(commonestErrors(attempts)).toEqual([
    { expected: 'ee', written: 'i', count: 2, example: { candidate: 'dipak', reference: 'deepak' } },
    { expected: '', written: 'a', count: 1, example: { candidate: 'rama', reference: 'ram' } },
  ]);
});

test('accuracy never falls with rank, and MRR lies between its ends', () => {
  const words = (minLength) =>
    fc.uniqueArray(fc.stringMatching(/^[abe]{1,3}$/), { minLength, maxLength: 25 });
  fc.assert(
    fc.property(
      fc.array(fc.record({ candidates: words(0), references: words(1) }), { minLength: 1 }),
      (attempts) => {
        const { accuracy, mrr, consonantWordAccuracy } = scoreAttempts(attempts);
        expect(accuracy).toEqual(accuracy.toSorted((a, b) => a - b));
        expect(mrr).toBeGreaterThanOrEqual(accuracy[0]);
        expect(mrr).toBeLessThanOrEqual(accuracy[9]);
        expect(consonantWordAccuracy).toBeGreaterThanOrEqual(accuracy[0]);
      },
    ),
  );
});
