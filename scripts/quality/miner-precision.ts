import { compareBytes } from '../../src/formats/hit-order.js';
import type { WordPair } from '../../src/formats/records.js';
import type { Miner } from '../../src/mine/mine-pairs.js';
import type { AlignedWords } from '../../src/mine/word-pairs.js';
import { seededRandom, shuffled } from '../../src/random.js';

const MOST_TRUE_PAIRS = 2000;

/** Where the targets of non-pairs come from: other pairs anywhere, or the pairs next in the sources' order. */
type Noise = 'random' | 'near';

interface MiningScores {
  readonly precision: number;
  readonly recall: number;
  readonly f: number;
}

const keyOf = ({ source, target }: WordPair): string => `${source}\t${target}`;

/** Mines a list that has two non-pairs for each true pair. Probabilities are drawn at random, so they tell nothing. */
export function scoreMiner(mine: Miner, pairs: readonly WordPair[], noise: Noise): MiningScores {
  const random = seededRandom(6);
  const allTrue = new Set(pairs.map(keyOf));
  const chosen = shuffled(pairs, random).slice(0, MOST_TRUE_PAIRS);
  if (noise === 'near') chosen.sort((a, b) => compareBytes(a.source, b.source));
  const mismatched = [1, 2]
    .flatMap((step) => chosen.map((pair, place) => ({ ...pair, target: chosen.at(place - step)!.target })))
    .filter((pair) => !allTrue.has(keyOf(pair)));
  const mixed = shuffled([...chosen, ...mismatched], random);
  const kept = mine(mixed.map((pair): AlignedWords => ({ ...pair, probability: random() })));
  const right = kept.filter((pair) => allTrue.has(keyOf(pair))).length;
  return {
    precision: right / kept.length,
    recall: right / chosen.length,
    f: (2 * right) / (kept.length + chosen.length),
  };
}
