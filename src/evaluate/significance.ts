import { createRequire } from 'node:module';
import { lazy, mean, sum } from '../collections.js';
import { seededRandom } from '../random.js';

/** Differences smaller than this are rounding, not results. */
export const TOLERANCE = 1e-12;

/** jStat has no types. `ibeta` is the regularised incomplete beta function. */
const jStat = lazy(
  () => createRequire(import.meta.url)('jstat') as { ibeta(x: number, a: number, b: number): number },
);

/** The two-sided p-value of Student's paired t-test. With under two pairs, or no difference, it is 1. */
export function pairedTTest(differences: readonly number[]): number {
  const freedom = differences.length - 1;
  const average = mean(differences);
  if (freedom < 1 || Math.abs(average) < TOLERANCE) return 1;
  const variance = sum(differences.map((difference) => (difference - average) ** 2)) / freedom;
  const tSquared = (average ** 2 * differences.length) / variance;
  return jStat().ibeta(freedom / (freedom + tSquared), freedom / 2, 0.5);
}

/**
 * The two-sided p-value of Fisher's randomisation test (Smucker, Allan and Carterette 2007): how often random
 * signs give a sum as far from 0. Exact if `trials` covers every choice of signs; else sampled, and never 0.
 */
export function randomisationTest(differences: readonly number[], trials: number, seed: number): number {
  const values = Float64Array.from(differences.filter((difference) => Math.abs(difference) >= TOLERANCE));
  const observed = Math.abs(sum(values)) - TOLERANCE * values.length;
  const choices = 2 ** values.length;
  const isExact = choices <= Math.min(trials, 2 ** 31);
  const random = seededRandom(seed);
  let asFar = 0;
  for (let trial = 0; trial < (isExact ? choices : trials); trial++) {
    let total = 0;
    for (let position = 0, signs = 0; position < values.length; position++, signs >>>= 1) {
      if (position % 32 === 0) signs = isExact ? trial : random() * 2 ** 32;
      total += values[position]! * (1 - 2 * (signs & 1));
    }
    if (Math.abs(total) >= observed) asFar++;
  }
  return isExact ? asFar / choices : (asFar + 1) / (trials + 1);
}

/** Holm's (1979) step-down correction for testing several systems against one baseline. */
export function holmCorrection(pValues: readonly number[]): number[] {
  const corrected = [...pValues];
  let highest = 0;
  for (const [rank, [position, p]] of [...pValues.entries()].sort((a, b) => a[1] - b[1]).entries()) {
    highest = Math.max(highest, Math.min(1, (pValues.length - rank) * p));
    corrected[position] = highest;
  }
  return corrected;
}
