import { unique } from '../../collections.js';
import type { WordPair } from '../../formats/records.js';
import type { Reporting } from '../../reporting.js';
import type { AlignedPair } from '../align/align-pairs.js';
import { alignLetters } from '../labelling/letter-units.js';

export interface CoverOptions extends Reporting {
  /** How many pairs to choose. By default, as many as cover everything once. */
  readonly size?: number;
}

/**
 * A small training set in which every two neighbouring letters occur with every spelling that they have in all the
 * pairs. If that leaves room, what the other pairs hold is covered again.
 */
export function coveringPairs(
  pairs: readonly WordPair[],
  { size, ...reporting }: CoverOptions = {},
): WordPair[] {
  const left = new Map(alignLetters(pairs, reporting).map((pair) => [pair, neighboursIn(pair)]));
  let chosen: AlignedPair[] = [];
  do {
    const cover = greedyCover(left);
    chosen = chosen.concat(cover);
    for (const pair of cover) left.delete(pair);
  } while (chosen.length < (size ?? 0) && left.size > 0);
  return chosen.slice(0, size).map(({ source, target, count }) => ({ source, target, count }));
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
