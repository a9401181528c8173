import { addTo, unique } from '../../collections.js';
import type { WordPair } from '../../formats/records.js';
import { seededRandom, shuffled } from '../../random.js';
import type { Reporting } from '../../reporting.js';
import type { AlignedPair } from '../align/align-pairs.js';
import { alignLetters } from '../align/letter-units.js';

export interface CoverOptions extends Reporting {
  /** How many pairs to choose. By default, as many as cover everything once. */
  readonly size?: number;
}

const SEED = 1;

/**
 * A small training set that shows every spelling of two neighbouring letters. A set of oddities teaches the wrong
 * odds, so with a `size` it covers only what a sample that large should hold once, and takes the rest at random.
 */
export function coveringPairs(
  pairs: readonly WordPair[],
  { size, ...reporting }: CoverOptions = {},
): WordPair[] {
  const aligned = shuffled(alignLetters(pairs, reporting), seededRandom(SEED));
  const uses = new Map<string, number>();
  for (const neighbours of aligned.flatMap(neighboursIn)) addTo(uses, neighbours);
  const leastUses = size ? aligned.length / size : 1;
  const worthCovering = (pair: AlignedPair) =>
    neighboursIn(pair).filter((each) => uses.get(each)! >= leastUses);
  const cover = greedyCover(new Map(aligned.map((pair) => [pair, worthCovering(pair)])));
  const chosen = size ? unique([...cover, ...aligned]).slice(0, size) : cover;
  return chosen.map(({ source, target, count }) => ({ source, target, count }));
}

/** Takes the item that covers most of what is still uncovered, until nothing is. Each item lists distinct elements. */
export function greedyCover<Item>(items: ReadonlyMap<Item, readonly string[]>): Item[] {
  const covered = new Set<string>();
  const chosen: Item[] = [];
  // An item waits under its last known gain. Gains only fall, so one that has kept the highest is the best.
  const waiting: Item[][] = [];
  for (const [item, elements] of items) (waiting[elements.length] ??= []).push(item);
  for (let highest = waiting.length - 1; highest > 0; highest--) {
    for (const item of waiting[highest] ?? []) {
      const fresh = items.get(item)!.filter((element) => !covered.has(element));
      if (fresh.length < highest) (waiting[fresh.length] ??= []).push(item);
      else {
        chosen.push(item);
        for (const element of fresh) covered.add(element);
      }
    }
  }
  return chosen;
}

function neighboursIn({ units }: AlignedPair): string[] {
  const names = ['', ...units.map(({ source, target }) => source + target), ''];
  return unique(names.slice(1).map((name, place) => `${names[place]} ${name}`));
}
