import { sum } from '../collections.js';

/** A log-linear model's score: the weighted sum of the features. */
export function dot(features: readonly number[], weights: readonly number[]): number {
  let total = 0;
  for (let place = 0; place < features.length; place++) total += features[place]! * weights[place]!;
  return total;
}

/** Logarithms as odds against the highest of them, which cannot all underflow. If all are -Infinity, all are 1. */
export function oddsAgainstBest(scores: readonly number[]): number[] {
  const best = Math.max(...scores);
  return scores.map((score) => (score === best ? 1 : Math.exp(score - best)));
}

/** The logarithm of a sum, from the logarithms of its terms. */
export function logSumExp(scores: readonly number[]): number {
  return Math.max(...scores) + Math.log(sum(oddsAgainstBest(scores)));
}
