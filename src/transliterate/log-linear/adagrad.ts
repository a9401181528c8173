import { seededRandom, shuffled } from '../../random.js';
import type { Reporting } from '../../reporting.js';
import type { AlignedPair } from '../align/align-pairs.js';
import type { Setting } from '../method.js';
import type { Features, GradientVisitor } from './features.js';
import type { Example, Labels } from './labels.js';

export interface LogLinearModel {
  readonly labels: Labels;
  readonly features: Features;
  /** The gradient of ln P(labels | tokens). The visitor may change the weights. */
  visitGradient(example: Example, visit: GradientVisitor): void;
}

export type FitSettings = { readonly epochs: number; readonly penalty: number };

export const FIT_SETTINGS = {
  epochs: { description: 'passes over the pairs', default: 6, range: [1, 1000], whole: true },
  penalty: { description: 'strength of the L2 penalty on the weights', default: 0.5, range: [0, 1000] },
} satisfies Record<keyof FitSettings, Setting<number>>;

const LEARNING_RATE = 0.35;
/** Where each sum of squared slopes starts, so that a first faint slope is not taken for a steep one. */
const FIRST_SQUARES = 0.1;
const SEED = 1;

/** Maximises the log-likelihood less penalty · ‖weights‖² / 2, by AdaGrad (Duchi et al., 2011). */
export function fit(
  model: LogLinearModel,
  pairs: readonly AlignedPair[],
  { epochs, penalty }: FitSettings,
  { progress }: Reporting = {},
): void {
  const { weights } = model.features;
  const squares = new Float64Array(weights.length).fill(FIRST_SQUARES);
  const examples = pairs.map((pair) => model.labels.exampleOf(pair));
  const random = seededRandom(SEED);
  const climb: GradientVisitor = (feature, slope) => {
    squares[feature]! += slope * slope;
    weights[feature]! += (LEARNING_RATE * slope) / Math.sqrt(squares[feature]!);
  };
  // The penalty is paid as a proximal step, once a pass, at each feature's own rate.
  const shrink = (weight: number, feature: number): number =>
    weight / (1 + (penalty * LEARNING_RATE) / Math.sqrt(squares[feature]!));
  for (let epoch = 1; epoch <= epochs; epoch++) {
    weights.set(weights.map(shrink));
    for (const example of shuffled(examples, random)) model.visitGradient(example, climb);
    progress?.('Fitting weights, pass', epoch, epochs);
  }
}
