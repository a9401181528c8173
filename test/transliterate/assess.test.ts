import { describe, expect, test } from 'vitest';
import { assessTransliterator } from '../../src/transliterate/assess/assessment.js';
import { crossValidate, splitIntoFolds } from '../../src/transliterate/assess/cross-validation.js';
import { entropyOfPairs } from '../../src/transliterate/assess/entropy.js';
import { fitOfRules } from '../../src/transliterate/assess/rule-fit.js';
import { readRuleFile } from '../../src/transliterate/rules/rule-file.js';
import { fileWith, folderWith } from '../support/files.js';
import { setu } from '../support/setu.js';

const pairsOf = (text) =>
  text.split(' ').map((pair) => ({ source: pair.split(':')[0], target: pair.split(':')[1], count: 1 }));

test('a word is right with any reference, and a line only with its own', async () => {
  const answers = { राम: ['rama', 'ram'], गीता: ['gita', 'geeta'], ॐ: [] };
  const transliterate = async (word) => answers[word].map((text) => ({ text, logProbability: 0 }));
  const { perWord, perLine, splits, unanswered } = await assessTransliterator(
    { from: 'hi', to: 'en', transliterate },
    pairsOf('राम:ram राम:rama गीता:geeta ॐ:om'),
    { knownWords: new Set(['ram']), originOf: (word) => (word === 'ॐ' ? 'sign' : 'name') },
  );
  expect(perWord.accuracy).toEqual([1 / 3, ...Array(19).fill(2 / 3)]);
  expect(perLine.accuracy.slice(0, 2)).toEqual([1 / 4, 3 / 4]);
  expect(unanswered).toBe(1);
  expect(Object.entries(splits).map(([name, { count, accuracy }]) => [name, count, accuracy[0]])).toEqual([
    ['name origin', 2, 0.5],
    ['sign origin', 1, 0],
    ['in vocabulary', 1, 1],
    ['out of vocabulary', 2, 0],
  ]);
});

describe('cross-validation', () => {
  test('keeps the pairs of one word in one fold', () => {
    const folds = splitIntoFolds(pairsOf('a:x a:y b:x b:y c:x c:y'), 3);
    expect(folds.map((fold) => fold.map(({ source }) => source).join('')).sort()).toEqual(['aa', 'bb', 'cc']);
    expect(() => splitIntoFolds(pairsOf('a:x a:y'), 2)).toThrow('2 folds need as many words');
  });

  test('never answers a word with a model that saw it', async () => {
    // Only the last word has the letter ग, so no other can teach it.
    const pairs = pairsOf('कम:km मक:mk कक:kk मम:mm कमक:kmk मकम:mkm ग:g');
    const { perWord, folds } = await crossValidate('joint', { from: 'hi', to: 'en', pairs }, { folds: 7 });
    expect(perWord.accuracy[19]).toBeCloseTo(6 / 7);
    expect(folds.map(({ count }) => count)).toEqual(Array(7).fill(1));
  });
});

describe('entropy', () => {
  test('is averaged over the alphabet, or over the text', () => {
    // क is k or c, 1 bit; म is always m.
    const entropy = entropyOfPairs(pairsOf('क:k क:c म:m म:m म:m म:m म:m म:m'));
    expect(entropy).toEqual({ averageEntropy: 0.5, alignmentEntropy: 0.25 });
  });

  const fit = async (rules, pairs) =>
    fitOfRules(await readRuleFile(fileWith('my.rules', rules)), pairsOf(pairs));

  test('against a rule base takes 1/k for each output, and 10 bits for a missing one', async () => {
    expect(await fit('x → a, b, c, d\ny → e', 'xy:ae x:b y:f')).toEqual({
      crossEntropy: (2 + (0 + 10) / 2) / 2,
      coverage: 2 / 3,
      missing: [{ source: 'y', target: 'f', count: 1, example: { source: 'y', target: 'f' } }],
    });
  });

  test('lets rules cover unwritten vowels on either side', async () => {
    expect((await fit('k → क\nm → म\na → आ', 'kma:कमा kma:क्मा km:कम km:किम')).coverage).toBe(3 / 4);
    expect((await fit('ف → f\nر → r\nε|AC|BC → ε, a', 'فر:far فر:fr')).coverage).toBe(1);
  });
});

describe('setu assess', () => {
  const cwd = folderWith({
    'pairs.tsv': 'राम\tram\nराम\trama\nगीता\tgeeta\n',
    'mine.tsv': 'राम\trama\tram\nगीता\tgita\tgeeta\n',
  });
  const assess = (...flags) =>
    setu(['assess', '--pairs', 'pairs.tsv', '--from', 'hi', '--to', 'en', ...flags], { cwd });

  test('prints the scores as CSV', () => {
    const { stdout } = assess('--transliterator', 'table:mine.tsv', '--format', 'csv');
    expect(stdout.split('\n').slice(0, 2)).toEqual([
      'Transliterator,Over,N,ACC,A@5,A@10,A@20,MRR,MRR@5,F,MAPref,CER,Char,C-char,C-word',
      'table:mine.tsv,words,2,50.0,100.0,100.0,100.0,0.750,0.750,0.833,0.500,22.2,82.4,100.0,100.0',
    ]);
  });

  test('gives everything as JSON, with the fit of the bundled rules', () => {
    const { data, transliterators } = JSON.parse(
      assess('--transliterator', 'rules', 'none', '--json').stdout,
    );
    expect(data).toMatchObject({ pairs: 3, words: 2, rules: { coverage: 1 } });
    expect(transliterators.map(({ name, perLine }) => [name, perLine.accuracy[19]])).toEqual([
      ['rules', 1],
      ['none', 0],
    ]);
  });

  test('lists the errors in a table for a paper', () => {
    const { stdout } = assess(
      '--transliterator',
      'table:mine.tsv',
      '--format',
      'latex',
      '--tables',
      'errors',
    );
    expect(stdout).toMatch(/table:mine.tsv & ee +& i +& +1 & gita for geeta \\\\/);
  });

  test('refuses two tables in one CSV file', () => {
    expect(assess('--format', 'csv', '--tables', 'scores', 'data').status).toBe(2);
  });
});
