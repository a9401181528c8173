import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { LetterModel } from '../../../src/transliterate/letter-model.js';
import { coveringPairs, greedyCover } from '../../../src/transliterate/pairs/covering.js';
import { Reranker } from '../../../src/transliterate/maxent/reranking.js';
import { alignSegments, segmentsOf } from '../../../src/transliterate/maxent/segments.js';
import { folderWith } from '../../support/files.js';
import { setu } from '../../support/setu.js';
import { aligned, toyPairs } from './toy-language.js';

describe('segments', () => {
  test.each(['au-s-t-ra-li-a', 'bhaa-ra-th', 'ఆ-స్-ట్-రే-లి-యా'])('%s', (word) => {
    expect(segmentsOf(word.replaceAll('-', '')).join('-')).toBe(word);
  });

  test('make up any word', () => {
    fc.assert(fc.property(fc.string({ unit: 'grapheme' }), (word) => segmentsOf(word).join('') === word));
  });

  test('take their spellings from their letters, and stay letters if they are rare', () => {
    const pairs = [...Array(50).fill(aligned('k:క a:ా l:ల i:ి')), aligned('k:క a: z:జ o:ో')];
    expect(alignSegments(pairs).slice(-2)).toEqual([aligned('ka:కా li:లి'), aligned('ka:క z:జ o:ో')]);
  });
});

test('re-ranking adds 3·bigram + 2·trigram', () => {
  const words = ['abab', 'baba', 'aba'];
  const score = (order) =>
    LetterModel.estimate(new Map(words.map((word) => [word, 1])), { order }).scoreWord('bab');
  const [first] = Reranker.estimate(words, 0.5).rerank([
    { text: 'bbb', logProbability: -1 },
    { text: 'bab', logProbability: -2 },
  ]);
  expect(first).toEqual({
    text: 'bab',
    logProbability: expect.closeTo(-2 + 0.5 * (3 * score(2) + 2 * score(3))),
  });
});

describe('a covering set', () => {
  test('takes at each turn an item that adds most, until all is covered', () => {
    fc.assert(
      fc.property(fc.array(fc.uniqueArray(fc.constantFrom(...'abcdefghij'))), (lists) => {
        const uncovered = new Set(lists.flat());
        const gain = (list) => list.filter((element) => uncovered.has(element)).length;
        for (const item of greedyCover(new Map(lists.entries()))) {
          expect(gain(lists[item])).toBe(Math.max(1, ...lists.map(gain)));
          for (const element of lists[item]) uncovered.delete(element);
        }
        expect(uncovered.size).toBe(0);
      }),
    );
  });

  test('holds every two neighbouring letters in far fewer pairs, or as many as asked', () => {
    const pairs = toyPairs(500);
    const bigrams = (some) =>
      new Set(some.flatMap(({ source }) => [...source].map((_, at) => source.slice(at, at + 2))));
    const chosen = coveringPairs(pairs);
    expect(chosen.length).toBeLessThan(60);
    expect(bigrams(chosen)).toEqual(bigrams(pairs));
    expect(new Set(coveringPairs(pairs, { size: 200 }).map(({ source }) => source)).size).toBe(200);
  });
});

describe('setu pairs', () => {
  const run = (cwd, line) => setu(line.split(' '), { cwd });

  test('goes from a word list to a trained model', () => {
    const folder = folderWith({ 'words.txt': 'कमल\nनमक\nकलम\nमन\nతెలుగు\n' });
    const generated = run(folder, 'pairs generate words.txt --from hi --to en --top 2 --out all.tsv');
    expect(generated).toMatchObject({
      stdout: '8 pairs\n',
      stderr: expect.stringContaining('left out 1 of 5 words'),
    });
    expect(readFileSync(`${folder}/all.tsv`, 'utf8')).toContain('कमल\tkamal\t1\n');
    expect(run(folder, 'pairs cover all.tsv --from en --to hi --size 7 --out few.tsv').stdout).toBe(
      '7 pairs\n',
    );
    expect(run(folder, 'train maxent --pairs few.tsv --from en --to hi --after 1 --out m.model').status).toBe(
      0,
    );
    expect(run(folder, 'transliterate --from en --to hi --transliterator m.model kamal').stdout).toContain(
      '\tकमल',
    );
  });

  test('refuses a list of which nothing can be spelt', () => {
    const result = run(
      folderWith({ 'words.txt': 'తెలుగు\n' }),
      'pairs generate words.txt --from hi --to en --out all.tsv',
    );
    expect(result).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('words.txt: none of its words'),
    });
  });
});
