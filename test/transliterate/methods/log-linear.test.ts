import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sum } from '../../../src/collections.js';
import { seededRandom } from '../../../src/random.js';
import { Chain } from '../../../src/transliterate/crf/chain.js';
import { RandomField } from '../../../src/transliterate/crf/random-field.js';
import { fit } from '../../../src/transliterate/log-linear/adagrad.js';
import { Labels } from '../../../src/transliterate/log-linear/labels.js';
import { WindowModel } from '../../../src/transliterate/maxent/window-model.js';
import { aligned } from './toy-language.js';

/** Each label is one letter of its own, so that a spelling has one labelling. */
const PAIRS = ['a:p b:r a:q', 'b:s a:p a:p b:r', 'a:q b:s b:r', 'a:q a:p b:s a:q'].flatMap((text) => [
  aligned(text),
  aligned(text),
]);
const WINDOW = { before: 1, after: 1, together: 2, written: 2 };

const logProbabilityOf = (model, { source, target }) =>
  model.search(source, { width: 100 }).find(({ text }) => text === target).logProbability;

describe('a chain', () => {
  const factor = fc.double({ min: -5, max: 5, noNaN: true }).map(Math.exp);
  const column = fc.record({
    factors: fc.array(factor, { minLength: 1, maxLength: 3 }),
    links: fc.uniqueArray(fc.record({ from: fc.nat(2), to: fc.nat(2), factor }), {
      selector: ({ from, to }) => 3 * from + to,
    }),
  });
  const chains = fc.array(column, { minLength: 1, maxLength: 4 }).map((columns) =>
    columns.map(({ factors, links }, position) => ({
      factors,
      links: links.filter(
        ({ from, to }) => from < (columns[position - 1]?.factors.length ?? 1) && to < factors.length,
      ),
    })),
  );

  /** Every labelling with its weight. Its labels begin with the one before the first column. */
  function labellings(columns) {
    const linkFactor = (links, from, to) =>
      links.find((link) => link.from === from && link.to === to)?.factor ?? 1;
    return columns.reduce(
      (paths, { factors, links }) =>
        paths.flatMap(({ labels, weight }) =>
          factors.map((own, label) => ({
            labels: [...labels, label],
            weight: weight * own * linkFactor(links, labels.at(-1), label),
          })),
        ),
      [{ labels: [0], weight: 1 }],
    );
  }

  test('has the partition function and the marginals of a sum over all labellings', () => {
    fc.assert(
      fc.property(chains, (columns) => {
        const chain = new Chain(columns);
        const all = labellings(columns);
        const weightOf = (holds) =>
          sum(all.filter(({ labels }) => holds(labels)).map(({ weight }) => weight));
        const partition = weightOf(() => true);
        expect(chain.logPartition).toBeCloseTo(Math.log(partition), 8);
        columns.forEach(({ links }, at) => {
          chain.marginals(at).forEach((marginal, label) => {
            expect(marginal).toBeCloseTo(weightOf((labels) => labels[at + 1] === label) / partition, 8);
          });
          for (const link of links) {
            const through = weightOf((labels) => labels[at] === link.from && labels[at + 1] === link.to);
            expect(chain.linkMarginal(at, link)).toBeCloseTo(through / partition, 8);
            expect(chain.following(at, link.from)[link.to]).toBeCloseTo(
              through / weightOf((labels) => labels[at] === link.from),
              8,
            );
          }
        });
      }),
    );
  });
});

describe.each([
  ['the random field', RandomField],
  ['the maximum entropy model', WindowModel],
])('%s', (_, Model) => {
  test('has the gradient that finite differences give', () => {
    const model = Model.unfitted(PAIRS, WINDOW);
    const { weights } = model.features;
    const random = seededRandom(1);
    weights.set(weights.map(() => 2 * random() - 1));
    for (const pair of PAIRS) {
      const gradient = new Float64Array(weights.length);
      model.visitGradient(model.labels.exampleOf(pair), (feature, slope) => (gradient[feature] += slope));
      expect(gradient.filter((slope) => slope !== 0).length).toBeGreaterThan(10);
      weights.forEach((weight, feature) => {
        const at = (value) => ((weights[feature] = value), logProbabilityOf(model, pair));
        expect(gradient[feature]).toBeCloseTo((at(weight + 1e-5) - at(weight - 1e-5)) / 2e-5, 6);
        weights[feature] = weight;
      });
    }
  });

  test('learns the shares of two spellings that nothing tells apart', () => {
    const pairs = ['a:p', 'a:p', 'a:p', 'a:q'].map(aligned);
    const model = Model.unfitted(pairs, WINDOW);
    fit(model, pairs, { epochs: 1000, penalty: 0 });
    expect(Math.exp(logProbabilityOf(model, pairs[0]))).toBeCloseTo(3 / 4, 1);
  });

  test('lets a label depend on the one before it', () => {
    const pairs = Array(30).fill(['a:p b:r', 'a:q b:s'].map(aligned)).flat();
    const model = Model.unfitted(pairs, WINDOW);
    fit(model, pairs, { epochs: 5, penalty: 0 });
    expect(
      logProbabilityOf(model, aligned('a:p b:r')) - logProbabilityOf(model, aligned('a:p b:s')),
    ).toBeGreaterThan(2);
  });
});

test('the window (a, b, c) sees as far as it says, and no further', () => {
  // The spelling of x follows from the letter two places on.
  const pairs = Array(30).fill(['x:p m:m a:a', 'x:q m:m b:b'].map(aligned)).flat();
  const certainty = (after) => {
    const model = WindowModel.unfitted(pairs, { before: 0, after, together: after, written: 0 });
    fit(model, pairs, { epochs: 10, penalty: 0 });
    return Math.exp(logProbabilityOf(model, pairs[0]));
  };
  expect(certainty(1)).toBeCloseTo(0.5, 1);
  expect(certainty(2)).toBeGreaterThan(0.9);
});

test("a token's rarest spellings share one label, which is never written", () => {
  const rare = aligned('a:z');
  const labels = Labels.of([...Array(5000).fill(aligned('a:p')), rare]);
  const { tokens, labels: right } = labels.exampleOf(rare);
  expect(labels.stepsOf(tokens[0]).map(({ output }) => output)).toEqual(['p']);
  expect(right).toEqual([1]);
});
