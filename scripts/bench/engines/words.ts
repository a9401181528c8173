import { sum } from '../../../src/collections.js';
import { readWordCounts } from '../../../src/formats/word-list.js';
import type { Random } from '../../../src/random.js';

/** The rarest word is expected this often, so that nearly every word does occur. */
const FEWEST_OCCURRENCES = 3;

export interface WeightedWord {
  readonly word: string;
  readonly weight: number;
}

/** A frequency list's words, the commonest first, with their shares of the text. */
export async function readFrequencies(path: string): Promise<WeightedWord[]> {
  const counts = await readWordCounts(path);
  const total = sum(counts.values());
  return Array.from(counts, ([word, count]) => ({ word, weight: count / total })).sort(
    (a, b) => b.weight - a.weight,
  );
}

/** The `size` commonest words. A shorter list is filled up with rare words spliced from two real ones. */
export function vocabularyOf(
  list: readonly WeightedWord[],
  size: number,
  tokens: number,
  random: Random,
): WeightedWord[] {
  const floor = FEWEST_OCCURRENCES / tokens;
  const weights = new Map(list.slice(0, size).map(({ word, weight }) => [word, Math.max(weight, floor)]));
  const anyWord = (): string => list[Math.floor(random() * list.length)]!.word;
  while (weights.size < size) {
    const spliced =
      anyWord().slice(0, 4) +
      anyWord()
        .slice(-4)
        .replace(/^\p{M}+/u, '');
    if (!weights.has(spliced)) weights.set(spliced, floor);
  }
  return Array.from(weights, ([word, weight]) => ({ word, weight }));
}

/** Draws positions in the list by weight: a guide table points near the place in the running total. */
export function sampler(words: readonly WeightedWord[], random: Random): () => number {
  const total = sum(words.map(({ weight }) => weight));
  let running = 0;
  const ends = Float64Array.from(words, ({ weight }) => (running += weight) / total);
  let position = 0;
  const guide = new Uint32Array(4 * words.length).map((_, slot, { length }) => {
    while (ends[position]! <= slot / length) position++;
    return position;
  });
  return () => {
    const point = random();
    let drawn = guide[Math.floor(point * guide.length)]!;
    while (ends[drawn]! <= point) drawn++;
    return drawn;
  };
}
