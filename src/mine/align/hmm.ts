import { sum } from '../../collections.js';

/** One sentence to explain: how likely each of its words is, given each position of the other sentence or none. */
export interface Emissions {
  readonly positions: number;
  /** At `word * positions + position`. */
  readonly linked: Float64Array;
  readonly unlinked: Float64Array;
}

/** The prior probability that a word translates nothing. */
const UNLINKED = 0.15;
/** All longer jumps in one direction share a parameter. */
const LONGEST_JUMP = 8;
/** The part of each jump's probability that is spread evenly, since word orders differ. */
const SMOOTHING = 0.2;

/** The probability of each link, laid out as `linked`, when all positions are equally likely (IBM Model 1). */
export function model1Posteriors({ positions, linked, unlinked }: Emissions): Float64Array {
  const posteriors = new Float64Array(linked.length);
  for (let word = 0, row = 0; word < unlinked.length; word++, row += positions) {
    let total = (unlinked[word]! * positions * UNLINKED) / (1 - UNLINKED);
    for (let cell = row; cell < row + positions; cell++) total += linked[cell]!;
    for (let cell = row; cell < row + positions; cell++) posteriors[cell] = linked[cell]! / total;
  }
  return posteriors;
}

const jumpClass = (jump: number): number =>
  Math.max(-LONGEST_JUMP, Math.min(jump, LONGEST_JUMP)) + LONGEST_JUMP;

/**
 * Where a word links depends on where the last one did (Vogel et al., 1996). An unlinked word stays in place
 * (Och and Ney, 2003). A state is the last linked position plus 1, so that state 0 is the start.
 */
export class JumpModel {
  private weights = new Float64Array(2 * LONGEST_JUMP + 1).fill(1);
  private counts = this.weights.slice();
  private readonly transitionsByLength = new Map<number, Float64Array>();

  /** The probability of each link, by forward-backward. The jumps it expects are counted for `maximise`. */
  posteriors(emissions: Emissions): Float64Array {
    const { positions, linked, unlinked } = emissions;
    const states = positions + 1;
    const transitions = this.transitions(positions);
    const { before, scales } = forward(emissions, transitions);
    const posteriors = new Float64Array(linked.length);
    const jumps = new Float64Array(2 * positions);
    const onward = new Float64Array(positions);
    const after = new Float64Array(states).fill(1);
    for (let word = unlinked.length - 1; word >= 0; word--) {
      const row = word * positions;
      for (let to = 0; to < positions; to++)
        onward[to] = (linked[row + to]! * after[to + 1]!) / scales[word]!;
      for (let state = 0; state < states; state++) {
        const reached = before[word * states + state]!;
        let rest = (UNLINKED * unlinked[word]! * after[state]!) / scales[word]!;
        for (let to = 0; to < positions; to++) {
          const step = transitions[state * positions + to]! * onward[to]!;
          rest += step;
          posteriors[row + to]! += reached * step;
          jumps[positions + to - state]! += reached * step;
        }
        after[state] = rest;
      }
    }
    jumps.forEach((count, place) => (this.counts[jumpClass(place - positions + 1)]! += count));
    return posteriors;
  }

  maximise(): void {
    this.weights = this.counts;
    this.counts = new Float64Array(this.weights.length).fill(1);
    this.transitionsByLength.clear();
  }

  /** P(link to a position | state), at `state * positions + position`. */
  private transitions(positions: number): Float64Array {
    const known = this.transitionsByLength.get(positions);
    if (known) return known;
    const table = new Float64Array((positions + 1) * positions);
    for (let state = 0; state <= positions; state++) {
      const classes = Array.from({ length: positions }, (_, to) => jumpClass(to + 1 - state));
      const sharers = (kind: number): number => classes.lastIndexOf(kind) - classes.indexOf(kind) + 1;
      const weights = classes.map((kind) => this.weights[kind]! / sharers(kind));
      const total = sum(weights);
      const smoothed = weights.map((weight) => ((1 - SMOOTHING) * weight) / total + SMOOTHING / positions);
      table.set(
        smoothed.map((probability) => (1 - UNLINKED) * probability),
        state * positions,
      );
    }
    this.transitionsByLength.set(positions, table);
    return table;
  }
}

/** The probability of each state before each word, and the factor by which each word's row was scaled to sum to 1. */
function forward({ positions, linked, unlinked }: Emissions, transitions: Float64Array) {
  const states = positions + 1;
  const before = new Float64Array((unlinked.length + 1) * states);
  const scales = new Float64Array(unlinked.length);
  before[0] = 1;
  for (let word = 0; word < unlinked.length; word++) {
    const next = (word + 1) * states;
    for (let state = 0; state < states; state++) {
      const reached = before[word * states + state]!;
      before[next + state]! += reached * UNLINKED * unlinked[word]!;
      for (let to = 0; to < positions; to++) {
        before[next + to + 1]! +=
          reached * transitions[state * positions + to]! * linked[word * positions + to]!;
      }
    }
    for (let state = 0; state < states; state++) scales[word]! += before[next + state]!;
    for (let state = 0; state < states; state++) before[next + state]! /= scales[word]!;
  }
  return { before, scales };
}
