import { addTo, groupBy, mean, sum } from '../../collections.js';
import type { WordPair } from '../../formats/records.js';
import type { Reporting } from '../../reporting.js';
import { alignPairs } from '../align/align-pairs.js';
import type { Shape, Unit } from '../align/aligner.js';

/** Every source letter is spelt by up to three target letters. */
const SHAPES = [0, 1, 2, 3].map((letters): Shape => [1, letters]);

/** How uncertain a source letter's spelling is, in bits. */
export interface Entropy {
  /** Every letter of the alphabet counts the same (Chinnakotla, Damani and Satoskar, 2010). */
  readonly averageEntropy: number;
  /** Letters count by their frequency (Pervouchine, Li and Lin, 2009). */
  readonly alignmentEntropy: number;
}

/** Aligns the pairs letter by letter, each once whatever its count, and measures the alignment. */
export function entropyOfPairs(pairs: readonly WordPair[], reporting: Reporting = {}): Entropy {
  const once = pairs.map((pair) => ({ ...pair, count: 1 }));
  return entropyOfUnits(alignPairs(once, { ...reporting, shapes: SHAPES }).flatMap(({ units }) => units));
}

function entropyOfUnits(units: readonly Unit[]): Entropy {
  const letters = Array.from(groupBy(units, ({ source }) => source).values(), (spellings) => ({
    share: spellings.length / units.length,
    bits: entropyOf(spellings.map(({ target }) => target)),
  }));
  return {
    averageEntropy: mean(letters.map(({ bits }) => bits)),
    alignmentEntropy: sum(letters.map(({ share, bits }) => share * bits)),
  };
}

function entropyOf(outcomes: readonly string[]): number {
  const counts = new Map<string, number>();
  for (const outcome of outcomes) addTo(counts, outcome);
  const total = outcomes.length;
  return sum(Array.from(counts.values(), (count) => (count / total) * Math.log2(total / count)));
}
