import { collect, groupBy } from '../../../src/collections.js';
import { readPairs } from '../../../src/formats/pairs.js';
import { readParallel } from '../../../src/formats/parallel.js';
import type { WordPair } from '../../../src/formats/records.js';
import { minePairs } from '../../../src/mine/mine-pairs.js';
import type { AlignedWords } from '../../../src/mine/word-pairs.js';
import { distinctPairs } from '../../../src/transliterate/align/align-pairs.js';
import type { DataPath } from '../../data-folder.js';

/** The languages that have a bundled model to and from Hindi. */
export const NEIGHBOURS = ['ur', 'bn', 'gu', 'pa', 'ta', 'te', 'ml'];

/** Shorter Roman spellings are often shared by different words. */
const SHORTEST_ROMAN = 4;

/** The words that our aligner pairs in NTREX, transliterations or not. */
export function ntrexWords(data: DataPath, to: string): Promise<AlignedWords[]> {
  const direction = { from: 'hi', to };
  const files = ['hi', to].map((language) => data(`parallel/ntrex.${language}.txt`));
  return minePairs('unfiltered', readParallel(files, direction), direction);
}

/** Pairs of words in Dakshina's training sets that were ever romanised alike. */
export async function trainingNamesakes(data: DataPath, to: string): Promise<WordPair[]> {
  return namesakes(await romanisations(data, 'hi', 'train'), await romanisations(data, to, 'train'));
}

/**
 * The test pairs: a word of Dakshina's Hindi dev set, with each word of the other language's sets that has the same
 * commonest romanisation. So Dakshina's annotators alone decide what is a pair, and no miner, table or model of ours.
 */
export async function testNamesakes(data: DataPath, to: string): Promise<WordPair[]> {
  const others = [...(await romanisations(data, to, 'train')), ...(await romanisations(data, to, 'dev'))];
  return namesakes(usualSpellings(await romanisations(data, 'hi', 'dev')), usualSpellings(others));
}

/** Without the pairs that share a word, on either side, with a test pair. */
export function apartFrom<P extends WordPair>(tests: readonly WordPair[], pairs: readonly P[]): P[] {
  const testWords = new Set(tests.flatMap(({ source, target }) => [source, target]));
  const isSeen = (phrase: string): boolean => phrase.split(' ').some((word) => testWords.has(word));
  return pairs.filter(({ source, target }) => !isSeen(source) && !isSeen(target));
}

export function romanisations(data: DataPath, from: string, part: 'train' | 'dev'): Promise<WordPair[]> {
  return collect(readPairs(data(`pairs/dakshina/${from}.${part}.tsv`), { from, to: 'en' }));
}

function usualSpellings(pairs: readonly WordPair[]): WordPair[] {
  return [...groupBy(pairs, ({ source }) => source).values()].flatMap((spellings) => {
    const most = Math.max(...spellings.map(({ count }) => count));
    return spellings.filter(({ count }) => count === most);
  });
}

function namesakes(hindi: readonly WordPair[], others: readonly WordPair[]): WordPair[] {
  const byRoman = groupBy(others, ({ target }) => target);
  const longEnough = hindi.filter(({ target }) => target.length >= SHORTEST_ROMAN);
  return distinctPairs(
    longEnough.flatMap(({ source, target: roman }) =>
      (byRoman.get(roman) ?? []).map((other) => ({ source, target: other.source, count: 1 })),
    ),
  );
}
