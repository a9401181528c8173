import { sum } from '../../collections.js';
import type { WordPair } from '../../formats/records.js';
import { LIMITS } from '../../limits.js';
import type { Reporting } from '../../reporting.js';
import { Lattice, type Shape, type Unit } from './lattice.js';

export type { Shape, Unit };

export interface AlignerOptions extends Reporting {
  /** With no shape [0, n], every unit reads a source letter; with only [1, n], units label single letters. */
  readonly shapes?: readonly Shape[];
  readonly iterations?: number;
  /**
   * EM favours long units, since a path with fewer has fewer factors. Each letter of a unit past the first on
   * its side raises the unit's probability to this much higher a power (after Kubo et al., 2011).
   */
  readonly lengthPenalty?: number;
}

/** The same both ways round, so that one alignment serves both directions. */
// prettier-ignore
const SHAPES: readonly Shape[] = [[1, 1], [1, 0], [0, 1], [2, 1], [1, 2]];
/** A unit expected less often than this in all the pairs is dropped, which speeds up later rounds. */
const LEAST_COUNT = 1e-3;
/** Each letter multiplies a path's weight by this, which changes no ranking and keeps long words from underflow. */
const LETTER_SCALE = 10;

const letterCount = (text: string): number => [...text].length;
const lettersIn = ({ source, target }: Unit): number => letterCount(source) + letterCount(target);

/** A unigram model of units, learnt by expectation maximisation (Jiampojamarn et al., 2007). */
export class Aligner {
  /** The probabilities, scaled; and the same under the length penalty. */
  private plain: Float64Array;
  private penalised: Float64Array;
  private probabilities: Float64Array;

  private constructor(private readonly lattice: Lattice) {
    this.probabilities = this.plain = this.penalised = new Float64Array(lattice.units.length).fill(1);
  }

  static train(pairs: readonly WordPair[], options: AlignerOptions = {}): Aligner {
    const { shapes = SHAPES, iterations = 6, lengthPenalty = 0.15, progress } = options;
    const lattice = new Lattice(shapes);
    const examples = pairs
      .filter(isShortEnough)
      .map((pair) => ({ ...lattice.encode(pair), count: pair.count }));
    for (const example of examples) lattice.layOut(example);
    const aligner = new Aligner(lattice);
    for (let iteration = 1; iteration <= iterations; iteration++) {
      const counts = new Float64Array(lattice.units.length);
      for (const example of examples) {
        lattice.layOut(example, aligner.penalised);
        lattice.expect(aligner.penalised, example.count, counts);
      }
      aligner.maximise(counts, lengthPenalty);
      progress?.('Aligning letters, round', iteration, iterations);
    }
    return aligner;
  }

  /** The likeliest way to cut a pair into units, if there is one. Equal units are the same object. */
  align(pair: Unit): Unit[] | undefined {
    if (!isShortEnough(pair)) return undefined;
    this.lattice.layOut(this.lattice.encode(pair), this.penalised);
    return this.lattice.best(this.penalised);
  }

  /** ln P(source, target), summed over all alignments; -Infinity if there is none. */
  logLikelihood(pair: Unit): number {
    if (!isShortEnough(pair)) return -Infinity;
    this.lattice.layOut(this.lattice.encode(pair), this.plain);
    const scaled = this.lattice.forward(this.plain)[this.lattice.lastCell]!;
    return Math.log(scaled) - lettersIn(pair) * Math.log(LETTER_SCALE);
  }

  /** The joint probability of each unit that has any. */
  unitProbabilities(): Map<Unit, number> {
    const all = this.lattice.units.map((unit, number) => [unit, this.probabilities[number]!] as const);
    return new Map(all.filter(([, probability]) => probability > 0));
  }

  private maximise(counts: Float64Array, lengthPenalty: number): void {
    const { units } = this.lattice;
    const kept = counts.map((count) => (count < LEAST_COUNT ? 0 : count));
    const total = sum(kept);
    const weigh = (penalty: number) => (probability: number, number: number) => {
      if (probability === 0) return 0;
      const { source, target } = units[number]!;
      const extraLetters = Math.max(letterCount(source) - 1, 0) + Math.max(letterCount(target) - 1, 0);
      return probability ** (1 + penalty * extraLetters) * LETTER_SCALE ** lettersIn({ source, target });
    };
    this.probabilities = kept.map((count) => count && count / total);
    this.plain = this.probabilities.map(weigh(0));
    this.penalised = this.probabilities.map(weigh(lengthPenalty));
  }
}

function isShortEnough({ source, target }: Unit): boolean {
  return Math.max(source.length, target.length) <= LIMITS.wordLetters;
}
