import type { NgramCounts } from './counts.js';

/** How much of an n-gram's count is set aside for what was not seen. */
type Discount = (count: number) => number;

export interface SmoothingMethod {
  /** Whether the mass set aside goes to every symbol, or only to those not seen in the context. */
  readonly interpolates: boolean;
  readonly counts: (ngrams: NgramCounts) => Float64Array;
  /** The discount for one order, from that order's counts. */
  readonly discount: (counts: Float64Array) => Discount;
}

const rawCounts = ({ count }: NgramCounts): Float64Array => count;

export const SMOOTHINGS = {
  'kneser-ney': { interpolates: true, counts: continuationCounts, discount: modifiedKneserNey },
  /** Teahan (1997): P(z | a) = (2c − 1) / 2n. */
  'ppm-d': { interpolates: false, counts: rawCounts, discount: () => (count) => Math.min(count, 1) / 2 },
  katz: { interpolates: false, counts: rawCounts, discount: goodTuring },
  none: { interpolates: false, counts: rawCounts, discount: () => () => 0 },
} satisfies Record<string, SmoothingMethod>;

export type Smoothing = keyof typeof SMOOTHINGS;

/** A method with its discounts multiplied, short of taking a whole count. */
export function withLargerDiscounts(method: SmoothingMethod, factor: number): SmoothingMethod {
  const discount = (counts: Float64Array): Discount => {
    const usual = method.discount(counts);
    return (count) => Math.min(factor * usual(count), 0.97 * count);
  };
  return { ...method, discount };
}

/** How many symbols were seen before each n-gram. The longest, and those that open a sequence, keep their counts. */
function continuationCounts({ count, suffix }: NgramCounts): Float64Array {
  const predecessors = new Float64Array(count.length);
  for (let node = 1; node < count.length; node++) predecessors[suffix[node]!]! += Math.min(count[node]!, 1);
  return predecessors.map((seen, node) => seen || count[node]!);
}

/** How many n-grams were seen once, twice … up to `most` times. */
function countsOfCounts(counts: Float64Array, most: number): number[] {
  const tally = new Array<number>(most + 1).fill(0);
  for (const count of counts) if (count <= most) tally[Math.ceil(count)]!++;
  return tally;
}

/** Chen and Goodman (1998): one discount each for counts of 1, 2, and 3 or more; linear between them. */
function modifiedKneserNey(counts: Float64Array): Discount {
  const seen = countsOfCounts(counts, 4);
  const base = seen[1]! / (seen[1]! + 2 * seen[2]!);
  const discounts = [0, 1, 2, 3].map((count) => {
    const estimate = count - ((count + 1) * base * seen[count + 1]!) / seen[count]!;
    // Too few n-grams give no estimate, or an impossible one.
    return estimate > 0 && estimate < count ? estimate : count / 2;
  });
  return (count) => {
    if (count >= 3) return discounts[3]!;
    const whole = Math.floor(count);
    return discounts[whole]! + (count - whole) * (discounts[whole + 1]! - discounts[whole]!);
  };
}

const RELIABLE_COUNT = 5;
/** Taken where Good-Turing takes nothing, so that no context rules a symbol out. */
const LEAST_DISCOUNT = 0.01;

/** Katz (1987): Good-Turing's estimate for counts up to 5; larger ones are trusted. */
function goodTuring(counts: Float64Array): Discount {
  const seen = countsOfCounts(counts, RELIABLE_COUNT + 1);
  const reliable = ((RELIABLE_COUNT + 1) * seen[RELIABLE_COUNT + 1]!) / seen[1]!;
  return (count) => {
    const whole = Math.ceil(count);
    const ratio = whole > RELIABLE_COUNT ? 1 : ((whole + 1) * seen[whole + 1]!) / (whole * seen[whole]!);
    const kept = (ratio - reliable) / (1 - reliable);
    return kept > 0 && kept < 1 ? count * (1 - kept) : LEAST_DISCOUNT * Math.min(count, 1);
  };
}
