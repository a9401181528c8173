import { compareHits } from '../../formats/hit-order.js';
import type { Hit } from '../../formats/records.js';

/** A grade below 0 marks a document that was pooled but not judged; undefined, one outside the pool. */
export type Grade = number | undefined;

export interface RankingOptions {
  /** The lowest grade that is relevant (trec_eval's -l); 1 by default. */
  readonly relevanceLevel?: number;
  /** How many of a topic's hits count (-M); all by default. */
  readonly depth?: number;
  /** Removes the hits that nobody judged (-J). */
  readonly judgedOnly?: boolean;
}

/** All that a measure may know of one topic. */
export interface JudgedRanking {
  /** Of the hits, best first. */
  readonly grades: readonly Grade[];
  /** Of every judged document, retrieved or not. */
  readonly judgedGrades: readonly number[];
  /** Of the relevant hits, counted from 1. */
  readonly relevantRanks: readonly number[];
  /** How many documents are relevant, retrieved or not: the R of the formulas. */
  readonly relevant: number;
  readonly relevanceLevel: number;
}

export function isJudged(grade: Grade): grade is number {
  return grade !== undefined && grade >= 0;
}

export function judgeRanking(
  hits: readonly Hit[],
  judgments: ReadonlyMap<string, number>,
  { relevanceLevel = 1, depth, judgedOnly }: RankingOptions,
): JudgedRanking {
  const ranked = hits
    .toSorted(compareHits)
    .slice(0, depth)
    .map(({ id }) => judgments.get(id));
  const grades = judgedOnly ? ranked.filter(isJudged) : ranked;
  const judgedGrades = [...judgments.values()].filter(isJudged);
  const isRelevant = (grade: Grade): boolean => isJudged(grade) && grade >= relevanceLevel;
  return {
    grades,
    judgedGrades,
    relevantRanks: grades.flatMap((grade, position) => (isRelevant(grade) ? position + 1 : [])),
    relevant: judgedGrades.filter(isRelevant).length,
    relevanceLevel,
  };
}
