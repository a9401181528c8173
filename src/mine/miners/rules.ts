import { groupBy } from '../../collections.js';
import type { WordPair } from '../../formats/records.js';
import type { Equivalence } from './equivalences.js';

/** To insert or delete a letter that no equivalence covers. */
const GAP_COST = 0.6;
/** One gap, or two ambiguous letters. */
export const COST_THRESHOLD = 0.6;
/** In binary fractions, 0.1 + 0.2 + 0.3 is over 0.6. */
const ROUNDING = 1e-9;

/** Keeps the pairs that the equivalences turn into each other cheaply (Sajjad, Durrani, Schmid and Fraser, 2011). */
export function mineByRules<P extends WordPair>(
  pairs: readonly P[],
  equivalences: readonly Equivalence[],
  threshold = COST_THRESHOLD,
): P[] {
  const distance = weightedDistance(equivalences);
  return pairs.filter(({ source, target }) => distance(source, target) <= threshold + ROUNDING);
}

/** The cheapest way to spell out both words with equivalences and gaps. Spaces are free. */
export function weightedDistance(
  equivalences: readonly Equivalence[],
): (source: string, target: string) => number {
  const byFirstLetter = groupBy(equivalences, ({ source }) => source.charAt(0));
  const insertions = byFirstLetter.get('') ?? [];
  return (sourcePhrase, targetPhrase) => {
    const [source, target] = [sourcePhrase.replaceAll(' ', ''), targetPhrase.replaceAll(' ', '')];
    const columns = target.length + 1;
    const costs = new Float64Array((source.length + 1) * columns).fill(Infinity);
    const relax = (from: number, to: number, cost: number): void => {
      costs[to] = Math.min(costs[to]!, costs[from]! + cost);
    };
    costs[0] = 0;
    for (let row = 0; row <= source.length; row++) {
      const beginningHere = row < source.length ? (byFirstLetter.get(source[row]!) ?? []) : [];
      const fitting = [...insertions, ...beginningHere.filter((rule) => source.startsWith(rule.source, row))];
      for (let column = 0, cell = row * columns; column < columns; column++, cell++) {
        if (row < source.length) relax(cell, cell + columns, GAP_COST);
        if (column < target.length) relax(cell, cell + 1, GAP_COST);
        for (const rule of fitting) {
          if (!target.startsWith(rule.target, column)) continue;
          relax(cell, cell + rule.source.length * columns + rule.target.length, rule.cost);
        }
      }
    }
    return costs.at(-1)!;
  };
}
