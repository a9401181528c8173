import type { SentencePair } from '../formats/parallel.js';
import type { Direction, ReadOptions } from '../formats/records.js';
import { alignText } from './aligned-text.js';
import { bundledEquivalences, readEquivalences } from './miners/equivalences.js';
import { mineByRules } from './miners/rules.js';
import { soundexMiner } from './miners/soundex.js';
import { mineUnsupervised } from './miners/unsupervised.js';
import { type AlignedWords, alignedWords } from './word-pairs.js';

export const MINERS = ['unsupervised', 'rules', 'soundex', 'unfiltered'] as const;
export type MinerName = (typeof MINERS)[number];

/** Keeps the transliterations among pairs of aligned words. */
export type Miner = (pairs: readonly AlignedWords[]) => AlignedWords[];

export interface MinerOptions extends ReadOptions {
  /** For `rules`: a file to use in place of the bundled one, and the highest cost of a pair that is kept. */
  readonly equivalences?: string;
  readonly threshold?: number;
}

export async function createMiner(
  name: MinerName,
  direction: Direction,
  options: MinerOptions = {},
): Promise<Miner> {
  switch (name) {
    case 'unsupervised':
      return (pairs) => mineUnsupervised(pairs, options);
    case 'rules': {
      const { equivalences: file, threshold } = options;
      const equivalences = await (file
        ? readEquivalences(file, direction, options)
        : bundledEquivalences(direction));
      return (pairs) => mineByRules(pairs, equivalences, threshold);
    }
    case 'soundex':
      return soundexMiner(direction);
    case 'unfiltered':
      return (pairs) => [...pairs];
  }
}

/** The transliteration pairs of a parallel text. A miner that cannot serve is refused before the text is aligned. */
export async function minePairs(
  name: MinerName,
  text: AsyncIterable<SentencePair> | Iterable<SentencePair>,
  direction: Direction,
  options: MinerOptions = {},
): Promise<AlignedWords[]> {
  const mine = await createMiner(name, direction, options);
  return mine(alignedWords(await alignText(text, direction, options)));
}
