import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { JumpModel, model1Posteriors } from '../../src/mine/align/hmm.js';
import { growDiagFinalAnd } from '../../src/mine/align/symmetrise.js';
import { alignWords } from '../../src/mine/align/word-aligner.js';
import { alignText } from '../../src/mine/aligned-text.js';
import { translationTable } from '../../src/mine/translation-table.js';
import { alignedWords } from '../../src/mine/word-pairs.js';
import { seededRandom } from '../../src/random.js';
import { listener } from '../formats/variants.js';

const TO_ENGLISH = { from: 'hi', to: 'en' };
const numbered = (source, target) => [Int32Array.from(source), Int32Array.from(target)];

describe('grow-diag-final-and', () => {
  it('grows from shared links to their neighbours, and adds a lone link only between two free words', () => {
    // 0-0 is shared and 1-0 is next to it. 3-3 is alone with both words free; 0-5 is alone with one word taken.
    expect(growDiagFinalAnd([0, 0, -1, 3], [0, -1, -1, -1, -1, 0])).toEqual([
      [0, 0],
      [1, 0],
      [3, 3],
    ]);
  });

  it('keeps the intersection, and stays within the union', () => {
    const partners = fc.array(fc.integer({ min: -1, max: 5 }), { minLength: 6, maxLength: 6 });
    fc.assert(
      fc.property(partners, partners, (targetOf, sourceOf) => {
        const links = growDiagFinalAnd(targetOf, sourceOf);
        expect(links.every(([s, t]) => targetOf[s] === t || sourceOf[t] === s)).toBe(true);
        expect(new Set(links.map(String)).size).toBe(links.length);
        targetOf.forEach((t, s) => sourceOf[t] === s && expect(links).toContainEqual([s, t]));
      }),
    );
  });
});

describe('the word aligner', () => {
  it('has an HMM that is Model 1 while all jumps are equally likely', () => {
    const weights = (length) =>
      fc.float64Array({ min: 1e-6, max: 1, noNaN: true, minLength: length, maxLength: length });
    fc.assert(
      fc.property(weights(12), weights(3), (linked, unlinked) => {
        const emissions = { positions: 4, linked, unlinked };
        const expected = model1Posteriors(emissions);
        new JumpModel()
          .posteriors(emissions)
          .forEach((value, cell) => expect(value).toBeCloseTo(expected[cell], 9));
      }),
    );
  });

  it.each([
    [
      'the same',
      (words) => words,
      [
        [0, 0],
        [1, 1],
        [2, 2],
        [3, 3],
        [4, 4],
      ],
    ],
    [
      'the opposite',
      (words) => words.toReversed(),
      [
        [0, 4],
        [1, 3],
        [2, 2],
        [3, 1],
        [4, 0],
      ],
    ],
  ])('tells repeated words apart by position, in a language with %s word order', (_, reorder, expected) => {
    const random = seededRandom(3);
    const sentences = Array.from({ length: 150 }, () =>
      Array.from({ length: 5 }, () => Math.floor(30 * random())),
    );
    const pairs = [[1, 7, 2, 7, 3], ...sentences].map((words) => numbered(words, reorder(words)));
    expect(alignWords(pairs)[0]).toEqual(expected);
  });

  it('leaves out empty and overlong sentences with one warning, and refuses a text of nothing else', async () => {
    const unusable = [
      { source: '…', target: 'water' },
      { source: 'पानी '.repeat(151), target: 'water' },
    ];
    const options = listener();
    expect(
      await alignText([{ source: 'पानी', target: 'water' }, ...unusable], TO_ENGLISH, options),
    ).toHaveLength(1);
    expect(options.warnings).toEqual([expect.stringContaining('left out 2 of 3 sentence pairs')]);
    await expect(alignText(unusable, TO_ENGLISH)).rejects.toThrow('no pair of sentences');
  });
});

describe('the translation table', () => {
  it('pools inflections under the commonest form, and leaves out stop words and numbers', async () => {
    const text = [
      ['लाल किताब', 'red book'],
      ['नई किताबें', 'new books'],
      ['किताब और 20', 'book and 20'],
      ['लाल घर', 'red house'],
      ['नई सड़क', 'new road'],
      ['घर और 20', 'house and 20'],
    ].map(([source, target]) => ({ source, target }));
    const table = translationTable(await alignText(text, TO_ENGLISH));
    // Words linked at all their n occurrences weigh n / (n + 1).
    expect(
      Object.fromEntries(table.map(({ source, target, weight }) => [`${source} ${target}`, weight])),
    ).toEqual({
      'किताब book': 3 / 4,
      'लाल red': 2 / 3,
      'नई new': 2 / 3,
      'घर house': 2 / 3,
      'सड़क road': 1 / 2,
    });
  });
});

describe('pairs of aligned words', () => {
  const wordsOf = (text) => text.split(' ').map((form) => ({ form, isNative: !/\d/.test(form) }));
  const sentence = (source, target, ...links) => ({
    source: wordsOf(source),
    target: wordsOf(target),
    links,
  });

  it('are one to one or one to several in a row, with p(target | source)', () => {
    const pairs = alignedWords([
      sentence('a b', 'x y z', [0, 0], [1, 1], [1, 2]),
      sentence('a c d', 'x w', [0, 0], [1, 1], [2, 1]),
      sentence('a', 'v', [0, 0]),
    ]);
    expect(pairs).toEqual([
      { source: 'a', target: 'x', count: 2, probability: 2 / 3 },
      { source: 'b', target: 'y z', count: 1, probability: 1 },
      { source: 'c d', target: 'w', count: 1, probability: 1 },
      { source: 'a', target: 'v', count: 1, probability: 1 / 3 },
    ]);
  });

  it('have no gaps, no many-to-many links and no numbers', () => {
    const gapped = sentence('a', 'x y z', [0, 0], [0, 2]);
    const tangled = sentence('a b', 'x y', [0, 0], [0, 1], [1, 1]);
    expect(alignedWords([gapped, tangled, sentence('20', '20', [0, 0])])).toEqual([]);
  });
});
