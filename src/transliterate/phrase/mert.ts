import { mean } from '../../collections.js';
import type { Random } from '../../random.js';
import { dot } from '../scores.js';

/** One way to spell a word of the tuning set. */
export interface Hypothesis {
  readonly features: readonly number[];
  /** 0 if it is right. */
  readonly error: number;
}

/** For each word, at least one hypothesis. */
export type Lists = readonly (readonly Hypothesis[])[];

/** A hypothesis's score as a line in the step size, and the step from which it is the best. */
interface Line {
  readonly slope: number;
  readonly height: number;
  readonly error: number;
  from: number;
}

const MOST_SWEEPS = 4;
/** Differences below this are rounding error. */
const NOTHING = 1e-9;
/** How far to go past the last crossing, when the best interval has no end. */
const OVERSHOOT = 0.1;

/** The mean error of the hypotheses that these weights put first. */
export function errorRate(lists: Lists, weights: readonly number[]): number {
  const better = (best: Hypothesis, next: Hypothesis) =>
    dot(next.features, weights) > dot(best.features, weights) ? next : best;
  return mean(lists.map((list) => list.reduce(better).error));
}

/** Minimum error rate training (Och, 2003): exact line searches along each weight, and in as many random directions. */
export function minimiseError(lists: Lists, start: readonly number[], random: Random): readonly number[] {
  const axes = start.map((_, axis) => start.map((_, place) => (place === axis ? 1 : 0)));
  let weights = start;
  let error = errorRate(lists, weights);
  for (let sweep = 0, before = Infinity; sweep < MOST_SWEEPS && error < before; sweep++) {
    before = error;
    for (const direction of [...axes, ...axes.map(() => start.map(() => 2 * random() - 1))]) {
      const best = lineSearch(lists, weights, direction);
      if (best.error > error - NOTHING) continue;
      weights = weights.map((weight, place) => weight + best.step * direction[place]!);
      error = best.error;
    }
  }
  return weights;
}

/** The step along a direction that gives the least error. The error changes only where some word's best changes. */
export function lineSearch(
  lists: Lists,
  weights: readonly number[],
  direction: readonly number[],
): { step: number; error: number } {
  const crossings: { step: number; change: number }[] = [];
  let total = 0;
  for (const list of lists) {
    upperEnvelope(list, weights, direction).forEach(({ from, error }, place, envelope) => {
      if (place === 0) total += error;
      else crossings.push({ step: from, change: error - envelope[place - 1]!.error });
    });
  }
  crossings.sort((a, b) => a.step - b.step);
  let best = { step: (crossings[0]?.step ?? OVERSHOOT) - OVERSHOOT, total };
  crossings.forEach(({ step, change }, place) => {
    total += change;
    const end = crossings[place + 1]?.step ?? step + 2 * OVERSHOOT;
    if (end - step > NOTHING && total < best.total - NOTHING) best = { step: (step + end) / 2, total };
  });
  return { step: best.step, error: best.total / lists.length };
}

/** The lines that are highest somewhere, from left to right. */
function upperEnvelope(
  list: readonly Hypothesis[],
  weights: readonly number[],
  direction: readonly number[],
): Line[] {
  const lines = list.map(({ features, error }) => ({
    slope: dot(features, direction),
    height: dot(features, weights),
    error,
    from: -Infinity,
  }));
  const envelope: Line[] = [];
  for (const line of lines.sort((a, b) => a.slope - b.slope || b.height - a.height)) {
    if (line.slope === envelope.at(-1)?.slope) continue;
    for (let last = envelope.at(-1); last; envelope.pop(), last = envelope.at(-1)) {
      line.from = (last.height - line.height) / (line.slope - last.slope);
      if (line.from > last.from) break;
    }
    envelope.push(line);
  }
  return envelope;
}
