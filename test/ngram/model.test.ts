import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { estimateNgrams } from '../../src/ngram/estimate.js';
import { PairIndex } from '../../src/ngram/pair-index.js';
import { SMOOTHINGS } from '../../src/ngram/smoothing.js';
import { decodeNgrams, encodeNgrams } from '../../src/ngram/stored.js';

const SYMBOLS = 5;
const ALL = [0, 1, 2, 3, 4];
const [A, B, C] = ALL;

const sequence = fc.array(fc.nat(SYMBOLS - 1), { maxLength: 8 });
const corpus = fc.array(fc.record({ symbols: sequence, weight: fc.constantFrom(0.3, 1, 1, 2, 2.5, 40) }), {
  maxLength: 40,
  size: 'max',
});
const options = fc.record({
  order: fc.integer({ min: 1, max: 6 }),
  smoothing: fc.constantFrom(...Object.keys(SMOOTHINGS)),
  prune: fc.constantFrom(0, 0.5, 5),
  discountFactor: fc.constantFrom(undefined, 1.15),
});

const once = (...sequences) => sequences.map((symbols) => ({ symbols, weight: 1 }));

function stateAfter(model, history) {
  return history.reduce((state, symbol) => (model.score(state, symbol), model.nextState), model.start);
}

const probability = (model, history, symbol) => Math.exp(model.score(stateAfter(model, history), symbol));

describe('values worked out by hand', () => {
  const sequences = once([A, B], [A, B], [A, C]);

  test('without smoothing, a probability is a relative frequency', () => {
    const model = estimateNgrams(sequences, 3, { order: 2, smoothing: 'none' });
    expect(Math.exp(model.scoreSequence([A, B]))).toBeCloseTo(2 / 3, 6);
    expect(model.scoreSequence([B, A])).toBe(-Infinity);
  });

  test('a weight counts as that many copies', () => {
    const model = estimateNgrams([{ symbols: [A], weight: 3 }, ...once([B])], 2, {
      order: 2,
      smoothing: 'none',
    });
    expect(probability(model, [], A)).toBeCloseTo(3 / 4, 6);
  });

  test('PPM-D gives (2c − 1) / 2n, and t / 2n to the rest', () => {
    const model = estimateNgrams(sequences, 3, { order: 2, smoothing: 'ppm-d' });
    expect(probability(model, [A], B)).toBeCloseTo(3 / 6, 6);
    expect(probability(model, [A], C)).toBeCloseTo(1 / 6, 6);
    expect(probability(model, [A], A) + Math.exp(model.scoreEnd(stateAfter(model, [A])))).toBeCloseTo(
      2 / 6,
      6,
    );
  });

  test('Kneser-Ney interpolates with continuation counts', () => {
    // Unigrams follow 1, 1, 1 and (the end) 2 symbols: D1 = 3/5, and D2 falls back to 1.
    const unigramB = (1 - 0.6 + (3 * 0.6 + 1) / 4) / 5;
    // Bigrams: two once, two twice and one three times, so D1 = 1/3 and D2 = 3/2.
    const expected = (2 - 1.5 + (1.5 + 1 / 3) * unigramB) / 3;
    expect(probability(estimateNgrams(sequences, 3, { order: 2 }), [A], B)).toBeCloseTo(expected, 6);
  });

  test("Katz takes Good-Turing's estimate for a symbol seen once", () => {
    // Ten bigrams were seen once and two twice, so 1* = 2 · 2 / 10.
    const model = estimateNgrams(once([0], [1], [2], [3], [4], [5], [5]), 6, { order: 2, smoothing: 'katz' });
    expect(probability(model, [], 0)).toBeCloseTo(0.4 / 7, 6);
  });
});

test('after any history, probabilities sum to 1', () => {
  fc.assert(
    fc.property(corpus, options, sequence, (sequences, settings, history) => {
      const model = estimateNgrams(sequences, SYMBOLS, settings);
      const state = stateAfter(model, history);
      const total = ALL.reduce((sum, symbol) => sum + Math.exp(model.score(state, symbol)), 0);
      expect(total + Math.exp(model.scoreEnd(state))).toBeCloseTo(1, 4);
    }),
    { numRuns: 500 },
  );
});

test('a smoothed model rules nothing out', () => {
  fc.assert(
    fc.property(corpus, options, sequence, (sequences, settings, symbols) => {
      fc.pre(settings.smoothing !== 'none');
      expect(estimateNgrams(sequences, SYMBOLS, settings).scoreSequence(symbols)).toBeGreaterThan(-Infinity);
    }),
  );
});

test('visiting the likely symbols agrees with scoring each', () => {
  fc.assert(
    fc.property(
      corpus,
      sequence,
      fc.subarray(ALL),
      fc.constantFrom(-Infinity, -2.01),
      (sequences, history, chosen, floor) => {
        const model = estimateNgrams(sequences, SYMBOLS, { order: 4 });
        const state = stateAfter(model, history);
        const visited = [];
        model.forEachLikely(state, model.choice(chosen), floor, (...found) => visited.push(found));
        const scored = chosen.map((symbol) => [symbol, model.score(state, symbol), model.nextState]);
        expect(visited.sort(([a], [b]) => a - b)).toEqual(scored.filter(([, score]) => score > floor));
      },
    ),
  );
});

test('pruning leaves fewer n-grams', () => {
  const sequences = once([A, B, C, A], [B, B, A], [C, A, B]);
  const size = (prune) => estimateNgrams(sequences, 3, { order: 4, prune }).tables.symbol.length;
  expect(size(1)).toBeLessThan(size(0));
  expect(size(1000)).toBe(5);
});

test('the stored form keeps every score, up to rounding', () => {
  fc.assert(
    fc.property(corpus, options, sequence, (sequences, settings, symbols) => {
      const model = estimateNgrams(sequences, SYMBOLS, settings);
      const restored = decodeNgrams(encodeNgrams(model, 100_000));
      expect(restored.scoreSequence(symbols)).toBeCloseTo(model.scoreSequence(symbols), 3);
    }),
  );
});

test('the pair index keeps its numbers as it grows', () => {
  const index = new PairIndex();
  const numbers = Array.from({ length: 5000 }, (_, number) => number);
  expect(numbers.map((number) => index.add(number % 70, Math.floor(number / 70)))).toEqual(numbers);
  expect(numbers.map((number) => index.find(number % 70, Math.floor(number / 70)))).toEqual(numbers);
  expect(index.find(70, 0)).toBe(-1);
});
