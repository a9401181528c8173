import { collect, groupBy } from '../../../src/collections.js';
import { readParallel } from '../../../src/formats/parallel.js';
import type { WordPair } from '../../../src/formats/records.js';
import { canonical } from '../../../src/text/spelling.js';
import { words } from '../../../src/text/tokens.js';
import { Aligner } from '../../../src/transliterate/align/aligner.js';
import { wordForWord } from './words.js';

/** In nats per letter. Below this, most pairs are slips of the typist or words out of step. */
const LEAST_LIKELIHOOD = -3.2;
/** A pair met this often is no slip, however it is spelt. */
const SURE_COUNT = 3;

/** Word pairs from sentences and their romanisations, where both have as many words. `lexicon` judges the pairs. */
export async function sentencePairs(
  files: readonly string[],
  language: string,
  lexicon: readonly WordPair[],
): Promise<WordPair[]> {
  const sentences = await collect(readParallel(files, { from: language, to: 'en' }));
  const tokens = sentences.flatMap(({ source, target }) =>
    wordForWord(words(canonical(source)), words(canonical(target))),
  );
  const pairs = Array.from(
    groupBy(tokens, ({ source, target }) => `${source} ${target}`).values(),
    (same) => ({ ...same[0]!, count: same.length }),
  );
  const aligner = Aligner.train(lexicon);
  const isLikely = (pair: WordPair) =>
    aligner.logLikelihood(pair) > LEAST_LIKELIHOOD * (pair.source.length + pair.target.length);
  return pairs
    .filter(({ source, target }) => /^[a-z]+$/.test(target) && !/[\p{Script=Latin}\d]/u.test(source))
    .filter((pair) => pair.count >= SURE_COUNT || isLikely(pair));
}

/** Without any pair whose source word is among those that the model will be measured on. */
export function withoutWordsOf(measured: readonly WordPair[], pairs: readonly WordPair[]): WordPair[] {
  const sources = new Set(measured.map(({ source }) => source));
  return pairs.filter(({ source }) => !sources.has(source));
}
