import { mean, sum } from '../../collections.js';
import { ratio } from '../shares.js';
import { isJudged, type Grade, type JudgedRanking } from './judged-ranking.js';

export interface Gains {
  /** Of the hits, best first. */
  readonly actual: readonly number[];
  /** Of the best ranking there could be, for as long as it gains. */
  readonly ideal: readonly number[];
}

/** A grade is its own gain, unless `byGrade` gives it another. */
export function gainsOf(
  { grades, judgedGrades }: JudgedRanking,
  byGrade?: ReadonlyMap<number, number>,
): Gains {
  const gain = (grade: Grade): number => (isJudged(grade) ? (byGrade?.get(grade) ?? grade) : 0);
  const ideal = judgedGrades.map(gain).filter((value) => value > 0);
  return { actual: grades.map(gain), ideal: ideal.sort((a, b) => b - a) };
}

/** Gives the sum of the values down to any rank. */
function cumulated(values: readonly number[]): (rank: number) => number {
  const totals = [0];
  for (const value of values) totals.push(totals.at(-1)! + value);
  return (rank) => totals[Math.min(rank, values.length)]!;
}

/** Järvelin and Kekäläinen (2002), with a discount of log2(rank + 1). Gives nDCG at any cutoff. */
export function ndcgCurve({ actual, ideal }: Gains): (cutoff: number) => number {
  const discounted = (gain: number, position: number): number => gain / Math.log2(position + 2);
  const [achieved, best] = [cumulated(actual.map(discounted)), cumulated(ideal.map(discounted))];
  return (cutoff) => ratio(achieved(cutoff), best(cutoff));
}

/** The mean of nDCG at each document that gains; one that was not retrieved stands at the very end. */
export function ndcgAtRelevant(gains: Gains): number {
  const ndcgAt = ndcgCurve(gains);
  const found = gains.actual.flatMap((gain, position) => (gain > 0 ? ndcgAt(position + 1) : []));
  return ratio(sum(found) + (gains.ideal.length - found.length) * ndcgAt(Infinity), gains.ideal.length);
}

/** The mean of nDCG at the ranks where the ideal gain steps down, and at the end of a ranking that goes well past them. */
export function ndcgAtSteps(gains: Gains): number {
  const { actual, ideal } = gains;
  const steps = ideal.flatMap((gain, position) => (gain === ideal[position + 1] ? [] : position + 1));
  if (actual.length > ideal.length + 1) steps.push(actual.length);
  return mean(steps.map(ndcgCurve(gains)));
}

/** Buckley's G: a gain is discounted by how far the ranking has fallen behind the ideal one, which gains at least 1 a rank. */
export function normalisedGain({ actual, ideal }: Gains): number {
  const achieved = cumulated(actual);
  const expected = cumulated(actual.map((_, position) => Math.max(1, ideal[position] ?? 0)));
  const shortfall = (rank: number): number => expected(rank) - achieved(rank);
  return ratio(
    sum(actual.map((gain, position) => gain && gain / Math.log2(2 + shortfall(position + 1)))),
    sum(ideal),
  );
}

/** Moffat and Zobel (2008), with gains scaled to at most 1. */
export function rankBiasedPrecision({ actual, ideal }: Gains, persistence: number): number {
  const weighted = actual.map((gain, position) => gain * persistence ** position);
  return ((1 - persistence) * sum(weighted)) / Math.max(1, ideal[0] ?? 0);
}

/** How much the unjudged hits and the ranks past the end could add. As in trec_eval, 0 if every hit is judged. */
export function rankBiasedResidual({ grades }: JudgedRanking, persistence: number): number {
  const unknown = grades.flatMap((grade, position) => (isJudged(grade) ? [] : persistence ** position));
  return unknown.length === 0 ? 0 : persistence ** grades.length + (1 - persistence) * sum(unknown);
}
