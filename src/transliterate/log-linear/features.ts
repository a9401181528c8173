import { PairIndex } from '../../ngram/pair-index.js';
import { UNKNOWN, type Contexts } from './contexts.js';

/** Columns of whole numbers. The first three have a row per context but the empty one; the others, per feature. */
export interface StoredFeatures {
  readonly shorter: readonly number[];
  readonly clues: readonly number[];
  readonly featureCounts: readonly number[];
  readonly labels: readonly number[];
  readonly weights: readonly number[];
}

/** Receives one term of a gradient. A feature may be named more than once. */
export type GradientVisitor = (feature: number, slope: number) => void;

const STEPS_PER_WEIGHT = 64;

/** The weights of a log-linear model. A feature is a context with a label that training saw in it. */
export class Features implements Contexts {
  /** Context c has the features first[c] up to first[c + 1]. */
  readonly first: Int32Array;
  readonly label: Int32Array;
  readonly weights: Float64Array;
  private readonly index = new PairIndex();

  constructor(private readonly columns: StoredFeatures) {
    const { shorter, clues, featureCounts, labels, weights } = columns;
    this.first = new Int32Array(shorter.length + 2);
    shorter.forEach((context, row) => {
      this.index.add(context, clues[row]!);
      this.first[row + 2] = this.first[row + 1]! + featureCounts[row]!;
    });
    this.label = Int32Array.from(labels);
    this.weights = Float64Array.from(weights).map((steps) => steps / STEPS_PER_WEIGHT);
  }

  get stored(): StoredFeatures {
    const weights = Array.from(this.weights, (weight) => Math.round(weight * STEPS_PER_WEIGHT));
    return { ...this.columns, weights };
  }

  extend(context: number, clue: number): number {
    const row = context === UNKNOWN ? -1 : this.index.find(context, clue);
    return row < 0 ? UNKNOWN : row + 1;
  }

  /** Each label's probability if these contexts were all that mattered: the softmax of its summed weights. */
  probabilities(contexts: readonly number[], labelCount: number): number[] {
    const { first, label, weights } = this;
    const values = new Array<number>(labelCount).fill(0);
    for (const context of contexts) {
      for (let feature = first[context]!; feature < first[context + 1]!; feature++) {
        values[label[feature]!]! += weights[feature]!;
      }
    }
    let highest = -Infinity;
    let total = 0;
    for (const score of values) highest = Math.max(highest, score);
    for (let each = 0; each < labelCount; each++) total += values[each] = Math.exp(values[each]! - highest);
    for (let each = 0; each < labelCount; each++) values[each]! /= total;
    return values;
  }

  /** The log-likelihood's slope for each feature of these contexts: its count less its expected count. */
  visitSlopes(
    contexts: readonly number[],
    right: number,
    expected: readonly number[],
    visit: GradientVisitor,
  ): void {
    const { first, label } = this;
    for (const context of contexts) {
      for (let feature = first[context]!; feature < first[context + 1]!; feature++) {
        visit(feature, (label[feature] === right ? 1 : 0) - expected[label[feature]!]!);
      }
    }
  }
}
