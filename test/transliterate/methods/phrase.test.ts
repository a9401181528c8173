import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../../src/random.js';
import { LetterModel } from '../../../src/transliterate/letter-model.js';
import { openModel, trainModel } from '../../../src/transliterate/models.js';
import { errorRate, lineSearch, minimiseError } from '../../../src/transliterate/phrase/mert.js';
import { FEATURES, PhraseModel } from '../../../src/transliterate/phrase/phrase-model.js';
import { extractPhrases } from '../../../src/transliterate/phrase/phrase-table.js';
import { spansUpTo } from '../../../src/transliterate/phrase/spans.js';
import { holdOut, tuneWeights } from '../../../src/transliterate/phrase/tuning.js';
import { aligned, toyPairs } from './toy-language.js';

const upToTwo = ({ length }) => spansUpTo(2, length);

describe('the line search', () => {
  test('finds an interval too narrow for a grid', () => {
    // Scores 0, step − 1 and 2·step − 2.001: the second is best from 1 to 1.001.
    const list = [
      { features: [0, 0], error: 1 },
      { features: [-1, 1], error: 0 },
      { features: [-2.001, 2], error: 1 },
    ];
    expect(lineSearch([list], [1, 0], [0, 1])).toEqual({ step: expect.closeTo(1.0005, 8), error: 0 });
  });

  test('reports the true error of its step, and no other step does better', () => {
    const whole = fc.integer({ min: -4, max: 4 });
    const hypothesis = fc.record({ features: fc.tuple(whole, whole), error: fc.nat(3) });
    const lists = fc.array(fc.array(hypothesis, { minLength: 1, maxLength: 6 }), {
      minLength: 1,
      maxLength: 6,
    });
    fc.assert(
      fc.property(lists, (some) => {
        const { step, error } = lineSearch(some, [1, 0], [0, 1]);
        expect(errorRate(some, [1, step])).toBeCloseTo(error, 9);
        const grid = Array.from({ length: 1000 }, (_, place) => errorRate(some, [1, place / 59 - 8.4701]));
        expect(Math.min(...grid)).toBeCloseTo(error, 9);
      }),
    );
  });
});

describe('minimum error rate training', () => {
  test('recovers weights that rank as hidden ones do', () => {
    const random = seededRandom(3);
    const hiddenScore = ([a, b, c]) => 2 * a - b + 0.5 * c;
    const lists = Array.from({ length: 100 }, () => {
      const vectors = Array.from({ length: 5 }, () => [random(), random(), random()]);
      const best = Math.max(...vectors.map(hiddenScore));
      return vectors.map((features) => ({ features, error: Number(hiddenScore(features) < best) }));
    });
    expect(errorRate(lists, [-1, 1, 1])).toBeGreaterThan(0.9);
    expect(errorRate(lists, minimiseError(lists, [-1, 1, 1], random))).toBeLessThan(0.03);
  });

  test('mends a decoder whose weights are wrong', () => {
    const pairs = ['a:p b:r', 'a:p b:r', 'b:r a:p', 'a:q b:s'].map(aligned);
    const language = LetterModel.estimate(new Map([['pqrs', 1]]), { order: 1 });
    const parts = { table: extractPhrases(pairs, upToTwo), spansOf: upToTwo, language };
    const wrong = new PhraseModel(
      parts,
      FEATURES.map((name) => (name === 'direct' ? -1 : 0)),
    );
    const tuned = new PhraseModel(
      parts,
      tuneWeights(
        wrong,
        new Map([
          ['aab', ['ppr']],
          ['bb', ['rr']],
        ]),
        3,
      ),
    );
    expect(wrong.search('aba', 10)[0].text).toBe('qsq');
    expect(tuned.search('aba', 10)[0].text).toBe('prp');
  });

  test('holds out words that share neither side with the rest', () => {
    const pairs = toyPairs(200).flatMap((pair) => [
      pair,
      { ...pair, source: `${pair.source}h` },
      { ...pair, target: `${pair.target}ः` },
    ]);
    const { heldOut, rest } = holdOut(pairs);
    const targets = [...heldOut.values()].flat();
    expect(Math.min(heldOut.size, rest.length)).toBeGreaterThan(50);
    expect(rest.filter(({ source, target }) => heldOut.has(source) || targets.includes(target))).toEqual([]);
  });

  test('learns to distrust a word list that misleads', async () => {
    const rarer = (word) => word.replaceAll('द', 'ड');
    const pairs = toyPairs(500).map((pair, place) => ({
      ...pair,
      target: place % 4 ? pair.target : rarer(pair.target),
    }));
    const words = new Map(['दोलिमु', ...pairs.map(({ target }) => target)].map((word) => [rarer(word), 1]));
    const first = async (rounds) => {
      const model = await trainModel(
        'phrase',
        { from: 'en', to: 'hi', pairs, words },
        { settings: { rounds } },
      );
      return (await (await openModel(model)).transliterate('dolimu'))[0].text;
    };
    expect([await first(0), await first(2)]).toEqual(['डोलिमु', 'दोलिमु']);
  });

  test('warns when there are too few words to tune on', async () => {
    const warnings = [];
    await trainModel(
      'phrase',
      { from: 'en', to: 'hi', pairs: toyPairs(20) },
      { warn: (message) => warnings.push(message) },
    );
    expect(warnings).toEqual([expect.stringMatching(/too few/)]);
  });
});

test('the phrase table has the scores worked out by hand', () => {
  const table = extractPhrases(['a:p b:r', 'a:q b:r', 'a:p', 'c:p'].map(aligned), upToTwo);
  // Letter by letter, P(pr | ab) = 2/3 · 1 and P(ab | pr) = 2/3 · 1. As phrases: (1 + 3 · 2/3) / (2 + 3) and / (1 + 3).
  const scores = [3 / 5, 3 / 4, 2 / 3, 2 / 3].map((share) => Math.round(100 * Math.log(share)));
  expect(table.get('ab')[0]).toEqual(['pr', ...scores, 100]);
  expect(table.get(' a').map(([target]) => target)).toEqual(['p', 'q']);
  expect(table.get('a ').map(([target]) => target)).toEqual(['p']);
});
