import { percent } from '../../evaluate/shares.js';
import { DEEPEST_RANK, type TransliterationScores } from '../../evaluate/transliteration/scores.js';
import type { ReportTable } from '../../formats/report-table.js';
import type { Assessment } from './assessment.js';
import type { CrossValidation } from './cross-validation.js';
import type { Entropy } from './entropy.js';
import type { RuleFit } from './rule-fit.js';

export interface DataSummary extends Entropy {
  readonly pairs: number;
  readonly words: number;
  readonly rules?: RuleFit;
}

/** Everything that `setu assess` finds. */
export interface AssessmentReport {
  readonly data: DataSummary;
  readonly transliterators: readonly ({ readonly name: string } & Assessment & Partial<CrossValidation>)[];
}

export const REPORT_TABLES = { scores, ranks, errors, data, gaps } satisfies Record<
  string,
  (report: AssessmentReport) => ReportTable
>;

export type ReportTableName = keyof typeof REPORT_TABLES;

const orNothing = (letters: string): string => letters || 'ε';

const MEASURES: Record<string, (scores: TransliterationScores) => string> = {
  N: ({ count }) => String(count),
  ACC: ({ accuracy }) => percent(accuracy[0]!),
  'A@5': ({ accuracy }) => percent(accuracy[4]!),
  'A@10': ({ accuracy }) => percent(accuracy[9]!),
  'A@20': ({ accuracy }) => percent(accuracy[19]!),
  MRR: ({ mrr }) => mrr.toFixed(3),
  'MRR@5': ({ mrrAt5 }) => mrrAt5.toFixed(3),
  F: ({ fScore }) => fScore.toFixed(3),
  MAPref: ({ mapRef }) => mapRef.toFixed(3),
  CER: ({ characterErrorRate }) => percent(characterErrorRate),
  Char: ({ characterAccuracy }) => percent(characterAccuracy),
  'C-char': ({ consonantCharacterAccuracy }) => percent(consonantCharacterAccuracy),
  'C-word': ({ consonantWordAccuracy }) => percent(consonantWordAccuracy),
};

function scores({ transliterators }: AssessmentReport): ReportTable {
  const rows = transliterators.flatMap(({ name, perWord, perLine, splits, folds = [] }) =>
    [
      ...Object.entries({ words: perWord, lines: perLine, ...splits }),
      ...folds.map((fold, place) => [`fold ${place + 1}`, fold] as const),
    ].map(([part, scores]) => [name, part, ...Object.values(MEASURES).map((cell) => cell(scores))]),
  );
  return { header: ['Transliterator', 'Over', ...Object.keys(MEASURES)], rows };
}

function ranks({ transliterators }: AssessmentReport): ReportTable {
  const rows = Array.from({ length: DEEPEST_RANK }, (_, place) => [
    String(place + 1),
    ...transliterators.map(({ perWord }) => percent(perWord.accuracy[place]!)),
  ]);
  return { header: ['Rank', ...transliterators.map(({ name }) => name)], rows };
}

function errors({ transliterators }: AssessmentReport): ReportTable {
  const rows = transliterators.flatMap(({ name, errors }) =>
    errors.map(({ expected, written, count, example }) => [
      name,
      orNothing(expected),
      orNothing(written),
      String(count),
      `${example.candidate} for ${example.reference}`,
    ]),
  );
  return { header: ['Transliterator', 'Expected', 'Written', 'Times', 'Example'], rows };
}

function data({
  data: { pairs, words, averageEntropy, alignmentEntropy, rules },
}: AssessmentReport): ReportTable {
  const cells = {
    Pairs: String(pairs),
    Words: String(words),
    'Average entropy': averageEntropy.toFixed(3),
    'Alignment entropy': alignmentEntropy.toFixed(3),
    ...(rules && {
      'Cross entropy': rules.crossEntropy.toFixed(3),
      'Rule coverage': percent(rules.coverage),
    }),
  };
  return { header: Object.keys(cells), rows: [Object.values(cells)] };
}

function gaps({ data: { rules } }: AssessmentReport): ReportTable {
  const rows = (rules?.missing ?? []).map(({ source, target, count, example }) => [
    `${source} → ${orNothing(target)}`,
    String(count),
    `${example.source} → ${example.target}`,
  ]);
  return { header: ['Missing rule', 'Times', 'Example'], rows };
}
