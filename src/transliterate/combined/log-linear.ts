import { seededRandom, shuffled } from '../../random.js';

/** One word's candidates as feature vectors, and which of them is right. */
export interface Ranking {
  readonly features: readonly (readonly number[])[];
  readonly right: number;
}

const EPOCHS = 20;
const RATE = 0.1;
/** Holds back the first steps, so that a few examples move the weights only a little. */
const CAUTION = 25;

/** The weighted sum of the first `weights.length` features. */
export function weigh(weights: readonly number[], features: readonly number[]): number {
  return weights.reduce((total, weight, place) => total + weight * features[place]!, 0);
}

/** The weights under which a softmax over each word's candidates makes the right ones likeliest, by AdaGrad. */
export function fitWeights(rankings: readonly Ranking[], initial: readonly number[]): number[] {
  const weights = [...initial];
  const squares = weights.map(() => CAUTION);
  const random = seededRandom(3);
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    for (const ranking of shuffled(rankings, random)) {
      gradient(weights, ranking).forEach((slope, place) => {
        squares[place]! += slope ** 2;
        weights[place]! += (RATE * slope) / Math.sqrt(squares[place]!);
      });
    }
  }
  return weights;
}

/** The right candidate's features, less those that the weights expect. */
function gradient(weights: readonly number[], { features, right }: Ranking): number[] {
  const scores = features.map((each) => weigh(weights, each));
  const best = Math.max(...scores);
  const shares = scores.map((score) => Math.exp(score - best));
  const total = shares.reduce((sum, share) => sum + share);
  return weights.map((_, place) => {
    const expected =
      weigh(
        shares,
        features.map((each) => each[place]!),
      ) / total;
    return features[right]![place]! - expected;
  });
}
