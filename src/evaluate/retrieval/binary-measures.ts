import { sum } from '../../collections.js';
import { ratio } from '../shares.js';
import { isJudged, type JudgedRanking } from './judged-ranking.js';

/** Lidstone's smoothing in inferred average precision. */
const EPSILON = 0.00001;

export function relevantAt({ relevantRanks }: JudgedRanking, cutoff: number): number {
  return relevantRanks.findLastIndex((rank) => rank <= cutoff) + 1;
}

export function precision(ranking: JudgedRanking, cutoff = ranking.grades.length): number {
  return ratio(relevantAt(ranking, cutoff), cutoff);
}

export function recall(ranking: JudgedRanking, cutoff = Infinity): number {
  return ratio(relevantAt(ranking, cutoff), ranking.relevant);
}

/** Precision as a share of the best that the cutoff allows. */
export function relativePrecision(ranking: JudgedRanking, cutoff = ranking.grades.length): number {
  return ratio(relevantAt(ranking, cutoff), Math.min(cutoff, ranking.relevant));
}

/** Precision at a multiple of R. The 0.9 is trec_eval's way of rounding up. */
export function rPrecision(ranking: JudgedRanking, multiple = 1): number {
  return precision(ranking, Math.floor(multiple * ranking.relevant + 0.9));
}

export function averagePrecision({ relevantRanks, relevant }: JudgedRanking, cutoff = Infinity): number {
  return ratio(sum(relevantRanks.map((rank, above) => (rank <= cutoff ? (above + 1) / rank : 0))), relevant);
}

export function reciprocalRank({ relevantRanks }: JudgedRanking): number {
  return ratio(1, relevantRanks[0] ?? 0);
}

/** The best precision at this recall or more. trec_eval 10 rounds the recall to the nearest document; 9 rounded up. */
export function interpolatedPrecision({ relevantRanks, relevant }: JudgedRanking, level: number): number {
  const needed = Math.round(level * relevant);
  return relevantRanks.reduce(
    (best, rank, above) => (above + 1 < needed ? best : Math.max(best, (above + 1) / rank)),
    0,
  );
}

/** Van Rijsbergen's F over the whole ranking; `weight` is that of recall, β². */
export function fMeasure(ranking: JudgedRanking, weight: number): number {
  const [p, r] = [precision(ranking), recall(ranking)];
  return ratio((weight + 1) * p * r, weight * p + r);
}

/** Buckley and Voorhees (2004): how seldom a judged non-relevant document stands above a relevant one. */
export function bpref(ranking: JudgedRanking): number {
  const { relevant, judgedGrades } = ranking;
  const most = Math.min(relevant, judgedGrades.length - relevant);
  const credits = aboveRelevantHits(ranking).map(
    ({ nonRelevant }) => 1 - ratio(Math.min(nonRelevant, relevant), most),
  );
  return ratio(sum(credits), relevant);
}

/** Yilmaz and Aslam (2006): average precision, estimated from a judged sample of the pool. */
export function inferredAveragePrecision(ranking: JudgedRanking): number {
  const precisions = aboveRelevantHits(ranking).map(({ nonRelevant, pooled }, relevant) => {
    const relevantShare = (relevant + EPSILON) / (relevant + nonRelevant + 2 * EPSILON);
    return (1 + pooled * relevantShare) / ranking.relevantRanks[relevant]!;
  });
  return ratio(sum(precisions), ranking.relevant);
}

/** Buckley's G for two grades: a relevant hit is discounted by the other hits above it. */
export function binaryGain({ relevantRanks, relevant }: JudgedRanking): number {
  return ratio(sum(relevantRanks.map((rank, above) => 1 / Math.log2(1 + rank - above))), relevant);
}

export function unjudgedShare({ grades }: JudgedRanking, cutoff: number): number {
  return grades.slice(0, cutoff).filter((grade) => !isJudged(grade)).length / cutoff;
}

/** For each relevant hit, how many hits above it were pooled, and how many were judged not relevant. */
function aboveRelevantHits({
  grades,
  relevanceLevel,
}: JudgedRanking): { pooled: number; nonRelevant: number }[] {
  const counts = [];
  let pooled = 0;
  let nonRelevant = 0;
  for (const grade of grades) {
    if (isJudged(grade) && grade >= relevanceLevel) counts.push({ pooled, nonRelevant });
    else if (isJudged(grade)) nonRelevant++;
    if (grade !== undefined) pooled++;
  }
  return counts;
}
