import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../src/errors.js';
import { jsonOf, readModelFile } from '../../src/formats/model-file.js';
import { Vocabulary } from '../../src/text/vocabulary.js';
import { loadTransliterator } from '../../src/transliterate/load.js';
import { openModel, trainModel } from '../../src/transliterate/models.js';
import { enlargedAlphabet } from '../../src/transliterate/rules/alphabet.js';
import { bundledRuleFiles } from '../../src/transliterate/rules/bundled.js';
import { readOriginFile } from '../../src/transliterate/rules/origin-file.js';
import { readRuleFile } from '../../src/transliterate/rules/rule-file.js';
import { SequenceModel } from '../../src/transliterate/rules/sequence-model.js';
import { soundsOfWord, spelling } from '../../src/transliterate/rules/sounds.js';
import { fileWith, folderWith } from '../support/files.js';
import { setu } from '../support/setu.js';

const parse = (text) => readRuleFile(fileWith('my.rules', text));
const counts = (words) => new Map(Object.entries(words));
const texts = async (transliterator, word, options = {}) =>
  (await transliterator.transliterate(word, { top: 50, ...options })).map(({ text }) => text);

async function trained(rules, words, { settings = {}, ...more } = {}) {
  const data = {
    from: 'hi',
    to: 'en',
    pairs: [],
    words: counts(words),
    rules: { base: await parse(rules), ...more },
  };
  return openModel(await trainModel('rules', data, { settings }));
}

/** Everything that the rules generate. */
async function generated(rules, word) {
  const outputs = (await parse(rules)).rules.map(({ output }) => output);
  return (await texts(await trained(rules, { [outputs.find(Boolean)]: 9 }), word)).sort();
}

describe('rules', () => {
  test.each([
    ['x|S → a\nx|!S → b', 'xxx', ['abb']],
    ['x → a|E, b|!E', 'xxx', ['bba']],
    ['x → a|AV, b|AC, c|S\no → o', 'xoxx', ['coab']],
    ['x → a|!AV, b|AV\no → o', 'xoxx', ['aoba']],
    ['x → a|BV, b|BC, c|E\no → o', 'xoxx', ['aobc']],
    ['c → s|B[ei], k|!B[ei]\ne → e', 'cec', ['sek']],
    ['s → s\nh → h, ε\nsh → x', 'sh', ['s', 'sh', 'x']],
    ['vowels: и\nи → i\nн → n|AV, m|!AV', 'нин', ['min']],
    ['ف → f, ph\nر → r\nε|AC|BC → ε, a', 'فر', ['far', 'fr', 'phar', 'phr']],
    ['k → k\ns → s\nks → x\nε|AC|BC → a', 'ksk', ['kasak', 'xak']],
    ['द → d\nई → i, ee\nप → p\nक → k\nअ → a|!E, ε|E', 'दीपक', ['deepak', 'dipak']],
    ['క్స → x\nక → k\nస → s\nా → a', 'క్సా', ['ksa', 'xa']],
    ['k → क\nm → म\na → अ, आ', 'akma', ['अकम', 'अकमा', 'अक्म', 'अक्मा', 'आकम', 'आकमा', 'आक्म', 'आक्मा']],
    ['k → क\na → अ\ni → ई', 'kai', ['कई']],
    ['r → ర\na → ఆ\nm → మ', 'ram', ['రామ', 'రామ్']],
    ['a → a', 'ab', []],
  ])('%j spells %s', async (rules, word, expected) => {
    expect(await generated(rules, word)).toEqual(expected);
  });

  test('a weight multiplies the probability', async () => {
    const [first, second] = await (await trained('x → a 25%, b', { a: 9, b: 9 })).transliterate('x');
    expect(first.text).toBe('b');
    expect(first.logProbability - second.logProbability).toBeCloseTo(Math.log(4));
  });

  test('an Indic word is spelt back from its sounds', () => {
    const syllable = '([कगत]़?्)?[कमरज]़?[ािीुूृेैोौॉ]?ं?[अइए]?';
    fc.assert(
      fc.property(fc.stringMatching(new RegExp(`^(${syllable}){1,4}$`)), (word) => {
        expect(spelling(soundsOfWord(word))).toBe(word);
      }),
    );
  });
});

describe('the rule file', () => {
  test.each([
    'K -> C , ck | !s 12,5 % # note',
    'k\t"c;ck|!S 12.5%"',
    '\ufeff\r\nk = c, ck|!S 12.5%  \r\n',
    'k → c\nk|!S → ck 12.5%',
  ])('%j is read like the plain form', async (text) =>
    expect(await parse(text)).toEqual(await parse('k → c, ck|!S 12.5%')),
  );

  test.each([
    ['k c', 'one → or tab'],
    ['k →', 'ε is nothing'],
    ['k → c,,q', 'letters are missing'],
    ['k → c q', 'with commas'],
    ['k → c 0.3', 'weight as 30%'],
    ['k → c 130%', 'at most 100%'],
    ['k → c|AX', 'no constraint "AX"'],
    ['[other', 'in brackets'],
    ['् → c', 'no sound'],
    [`k → ${'c'.repeat(3000)}`, 'over 2000 characters'],
  ])('a fault is named with its line (%#)', async (line, message) => {
    await expect(parse(`a → a\n\n${line}`)).rejects.toThrow(new RegExp(`my.rules:3: .*${message}`));
  });

  test('any text gives rules or a clear error', async () => {
    const pieces = fc.constantFrom(...'k क ् ा ε → , | ! S A[ ] [ 5 % # vowels:'.split(' '), ' ', '\t', '\n');
    await fc.assert(
      fc.asyncProperty(fc.array(pieces, { maxLength: 12 }), async (parts) => {
        await parse(parts.join('')).catch((error) => expect(error).toBeInstanceOf(InputError));
      }),
    );
  });
});

describe('the sequence model', () => {
  test('weighs a word by the floor of ln(frequency)', async () => {
    // ln 60 = 4.09, ln 7 = 1.95, ln 2 = 0.69: weights of 4, 1 and 0.
    const settings = { order: 2, smoothing: 'none' };
    const found = await (
      await trained('x → a, b, c', { a: 60, b: 7, c: 2 }, { settings })
    ).transliterate('x');
    expect(found.map(({ text }) => text)).toEqual(['a', 'b']);
    expect(Math.abs(found[1].logProbability - Math.log(1 / 5))).toBeLessThan(0.13);
  });

  test('takes a list without counts', async () => {
    expect(await texts(await trained('x → a, b', { b: 1 }), 'x')).toEqual(['b', 'a']);
  });

  test('refuses words of another script', async () => {
    await expect(trained('क → k', { कमल: 5 })).rejects.toThrow('must be in the target language');
  });

  test('enlarges its alphabet by digraphs, double letters and the inherent vowel', async () => {
    expect(enlargedAlphabet(await parse('फ → ph, f\nअ → ε, a'), [])).toEqual(
      expect.arrayContaining(['ph', 'ff', 'aa', 'pha', 'fa']),
    );
    expect(enlargedAlphabet(await parse('b → ब'), ['बुट'])).toContain('बु');
  });

  test('counts a unit as one step, however the rules cut the word', () => {
    const model = SequenceModel.estimate(counts({ pha: 1, ap: 1 }), ['pha'], { order: 1, smoothing: 'none' });
    // Of five symbols, one is pha and two are ends.
    expect(model.scoreWord('pha')).toBeCloseTo(Math.log((1 / 5) * (2 / 5)));
    const inParts =
      model.score(model.start, 'p') + model.score(model.nextState, 'ha') + model.scoreEnd(model.nextState);
    expect(inParts).toBeCloseTo(model.scoreWord('pha'));
  });
});

describe('origins', () => {
  const rules = 'k → k\na → a\no → o\n[west]\nk → c';
  const origins = counts({ kaka: 'east', akka: 'east', koko: 'west', okko: 'west' });
  const wordsByOrigin = counts({ west: counts({ coco: 9 }) });

  test('the likeliest picks the rules and the words', async () => {
    const picking = await trained(
      rules,
      { koka: 9 },
      { origins, wordsByOrigin, settings: { originChoice: 'likeliest' } },
    );
    expect(await texts(picking, 'ka')).toEqual(['ka']);
    expect(await texts(picking, 'ko')).toEqual(['co', 'ko']);
  });

  test('a blend keeps the less likely origin too', async () => {
    expect(await texts(await trained(rules, { kaka: 9 }, { origins, wordsByOrigin }), 'ka')).toEqual([
      'ka',
      'ca',
    ]);
  });

  test('a heading that no word is labelled with is refused', async () => {
    await expect(trained('[wets]\nk → k', { k: 9 }, { origins })).rejects.toThrow(
      '"wets"; the labels are east, west',
    );
  });

  test('labels are read with their columns either way round', async () => {
    const labels = await readOriginFile(
      fileWith('origins.csv', 'East,kaka\nEast,akka\nWest,Koko\nWest,okko'),
    );
    expect(labels).toEqual(origins);
  });
});

describe('the bundled rules', () => {
  test.each([
    ['hi', 'en', { धड़कन: 'dhadkan', सपने: 'sapne', दीपक: 'deepak', कंप्यूटर: 'computer', ॐ: 'om' }],
    ['en', 'hi', { Ganesh: 'गणेश', station: 'स्टेशन', zindagi: 'ज़िंदगी' }],
    ['fa', 'en', { تهران: 'tehran', كريم: 'karim', ﺷﻴﺮﺍﺯ: 'shiraz', مُحَمَّد: 'mohammad' }],
  ])('spell %s in %s, and are those of resources/rules', async (from, to, words) => {
    const transliterator = await loadTransliterator('rules', { from, to });
    for (const [word, right] of Object.entries(words))
      expect(await texts(transliterator, word, { top: 5 })).toContain(right);
    const files = bundledRuleFiles({ from, to });
    expect(jsonOf(await readModelFile(files.model), 'rules').base).toEqual(await readRuleFile(files.rules));
  });

  test('can be held to a vocabulary', async () => {
    const transliterator = await loadTransliterator('rules', { from: 'hi', to: 'en' });
    const vocabulary = Vocabulary.of(['czechoslovakia', 'dheepack', 'deep', 'table']);
    expect(await texts(transliterator, 'दीपक', { vocabulary })).toEqual(['dheepack']);
  });

  test.each(['', '😀', '2010', 'क'.repeat(10_000)])('give nothing for what is no word (%#)', async (word) => {
    expect(await texts(await loadTransliterator('rules', { from: 'hi', to: 'en' }), word)).toEqual([]);
  });
});

test('setu train rules adds a language', () => {
  const cwd = folderWith({
    'te.rules': 'ర → r\nమ → m\nఆ → a, aa\nఅ → a, ε',
    'words.tsv': 'rama\t90\nmaar\t5',
  });
  const direction = ['--from', 'te', '--to', 'en'];
  const train = ['train', 'rules', '--rules', 'te.rules', ...direction, '--out', 'te.model'];
  expect(setu(train, { cwd })).toMatchObject({ status: 2, stderr: expect.stringContaining('--words') });
  expect(setu([...train, '--words', 'words.tsv'], { cwd })).toEqual({
    status: 0,
    stdout: '6 rules\n',
    stderr: '',
  });
  const { stdout } = setu(
    ['transliterate', ...direction, '--transliterator', 'te.model', '--top', '1', 'రామ'],
    { cwd },
  );
  expect(stdout).toBe('రామ\trama\n');
});
