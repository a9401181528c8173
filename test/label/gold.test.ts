import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../src/errors.js';
import { scoreLabels } from '../../src/evaluate/labels.js';
import { formatLabels, readLabels } from '../../src/formats/labels.js';
import { listener, readsEveryVariant, SAVED_AS } from '../formats/variants.js';
import { fileWith } from '../support/files.js';

const hindi = (token, spelling) => ({ token, language: 'hi', spelling });
const english = (token) => ({ token, language: 'en' });
const QUERIES = [
  [hindi('palak', 'पालक'), english('recipe')],
  [{ token: 'rafi' }, hindi('ke', 'के')],
];
const FIRE_FORM = 'palak\\H=पालक recipe\\E\nrafi\\N ke\\H=के\n';
const ROWS = 'palak\tHI\tपालक\nrecipe\tEN\n\nrafi\tNE\nke\tHI\tके\n';
const read = (text, options) => readLabels(fileWith('gold.txt', text), options);

describe('labelled queries', () => {
  readsEveryVariant("FIRE's form", FIRE_FORM, readLabels, QUERIES);

  it("are written in FIRE's form", () => {
    expect(`${QUERIES.map(formatLabels).join('\n')}\n`).toBe(FIRE_FORM);
  });

  it('are read with a token on each line', async () => {
    const reordered = 'Label;Word;Spelling\nhi;palak;पालक\nen;recipe;\n\nne;rafi;\nhi;ke;के\n';
    const saved = Object.values(SAVED_AS).map((save) => save(ROWS));
    for (const text of [ROWS, ROWS.replaceAll('\t', ' '), ROWS.replaceAll('\t', ','), reordered, ...saved]) {
      expect(await read(text)).toEqual(QUERIES);
    }
  });

  it('keep a hashtag, and a quotation mark, as tokens', async () => {
    expect(await read('kya\tHI\n#cricket\tEN\n"\tEN\nhai\tHI\n')).toEqual([
      [hindi('kya'), english('#cricket'), english('"'), hindi('hai')],
    ]);
  });

  it('count the tokens with another label or none', async () => {
    const options = listener();
    await read('kya\\H\nhai\\H oops !\\X\n', options);
    expect(options.warnings).toEqual([expect.stringMatching(/skipped 2 tokens .*gold\.txt:2/)]);
  });

  it.each(['', 'just some words\n'])('are refused in %j', async (text) => {
    await expect(read(text)).rejects.toThrow('no token is labelled');
  });

  it('give a result or a clear error for any text', async () => {
    const piece = fc.constantFrom('a', '\\H', '\\E', '=', 'क', '\t', 'HI', '\n', ' ', '"', ',');
    await fc.assert(
      fc.asyncProperty(fc.array(piece, { size: 'medium' }), async (pieces) => {
        await read(pieces.join('')).catch((error) => expect(error).toBeInstanceOf(InputError));
      }),
    );
  });
});

describe("FIRE's measures", () => {
  it("give the figures of the paper's first run from its counts", () => {
    // 2,444 Hindi and 777 English words; 815 of the 1,852 rightly labelled Hindi are spelt right.
    const cases = [
      [815, hindi('a', 'क'), hindi('a', 'क')],
      [1852 - 815, hindi('a', 'क'), hindi('a', 'ख')],
      [2444 - 1852, hindi('a', 'क'), english('a')],
      [757, english('a'), english('a')],
      [20, english('a'), hindi('a', 'क')],
      [232, { token: 'a' }, hindi('a', 'क')],
    ];
    const side = (column) => cases.flatMap((row) => Array(row[0]).fill([row[column]]));
    const near = (precision, recall, f) => ({
      precision: expect.closeTo(precision, 3),
      recall: expect.closeTo(recall, 3),
      f: expect.closeTo(f, 3),
    });
    expect(scoreLabels(side(1), side(2))).toMatchObject({
      accuracy: expect.closeTo(0.8102, 3),
      english: near(0.5616, 0.9743, 0.7125),
      hindi: near(0.9893, 0.7581, 0.8584),
      transliteration: { ...near(0.4354, 0.3336, 0.3778), exactPairs: 815 / 1852 },
    });
  });

  it('accept another way of writing the same word', () => {
    expect(scoreLabels([[hindi('zindagi', 'ज़िन्दगी')]], [[hindi('zindagi', 'जिंदगी')]]).exactQueries).toBe(1);
  });

  it('leave out transliteration when the gold has none', () => {
    const scores = scoreLabels([[hindi('ka')], [english('a')]], [[hindi('ka', 'का')], [hindi('a', 'आ')]]);
    expect(scores).toMatchObject({ exactQueries: 0.5, transliteration: undefined });
  });

  it('refuse labels of other tokens', () => {
    expect(() => scoreLabels(QUERIES, [[], []])).toThrow('same queries');
  });
});
