import type { SystemComparison, SystemScores } from '../evaluate/compare.js';
import { comparisonNote, comparisonTable, formatSignificance } from '../evaluate/comparison-format.js';
import { formatFixed } from '../formats/numbers.js';
import type { Direction } from '../formats/records.js';
import { formatTable, type ReportTable } from '../formats/report-table.js';
import type { DirectionResult, ExperimentResult } from './run.js';
import type { StudyScope, TransliteratorStudy } from './transliterator-study.js';

export interface CaptionedTable extends ReportTable {
  readonly caption: string;
  readonly note: string;
}

const LANGUAGE_NAMES = new Intl.DisplayNames('en', { type: 'language' });

export function directionTitle({ from, to }: Direction): string {
  return `${LANGUAGE_NAMES.of(from)} topics on ${LANGUAGE_NAMES.of(to)} documents`;
}

export function systemsTable({ comparison }: DirectionResult): CaptionedTable {
  return { caption: 'Systems', ...comparisonTable(comparison), note: comparisonNote(comparison) };
}

export function transliteratorTables(study: TransliteratorStudy): CaptionedTable[] {
  const { accuracies, allTopics, topicsWithUnknownWords } = study;
  const tables = [transliteratorTable('all topics', allTopics, accuracies)];
  if (topicsWithUnknownWords)
    tables.push(transliteratorTable('topics with an unknown word', topicsWithUnknownWords, accuracies));
  return tables;
}

function transliteratorTable(
  scope: string,
  { againstBaseline, againstNone }: StudyScope,
  accuracies: TransliteratorStudy['accuracies'],
): CaptionedTable {
  const { baseline, systems, topics } = againstBaseline;
  const scores = ({ scores: { map, ndcg, recip_rank } }: SystemScores, percent: number | null): string[] => [
    formatFixed(map!, 4),
    percent === null ? '' : formatFixed(percent, 1),
    formatFixed(ndcg!, 4),
    formatFixed(recip_rank!, 4),
  ];
  const p = (system?: SystemComparison): string => (system ? formatSignificance(system.randomisation) : '');
  return {
    caption: `Transliterators, on ${scope} (${topics.length})`,
    header: [
      'Transliterator',
      'Accuracy@5',
      'MAP',
      '% of baseline',
      'nDCG',
      'MRR',
      'p (baseline)',
      'p (none)',
    ],
    rows: [
      [baseline.name, '', ...scores(baseline, 100), '', ''],
      ...systems.map((system, index) => [
        system.name,
        formatFixed(accuracies[index]![4]!, 4),
        ...scores(system, system.percentOfBaseline),
        p(system),
        p(againstNone.systems[index - 1]),
      ]),
    ],
    note: "p: randomisation test on MAP with Holm's correction, against the first row and against no transliterator.",
  };
}

/** Every table of an experiment, for a terminal. */
export function formatExperiment({ directions }: ExperimentResult): string {
  const blocks = directions.flatMap((direction) => {
    const { systems, transliterators } = direction;
    const tables = [
      ...(systems.length > 0 || !transliterators ? [systemsTable(direction)] : []),
      ...(transliterators ? transliteratorTables(transliterators) : []),
    ];
    return tables.map(
      (table) =>
        `${directionTitle(direction)}: ${table.caption.toLowerCase()}\n\n${formatTable(table, 'text')}\n\n${table.note}`,
    );
  });
  return blocks.join('\n\n\n');
}

/** The systems of all directions in one table, for a spreadsheet. */
export function combinedTable({ directions }: ExperimentResult): ReportTable {
  const tables = directions.map(systemsTable);
  return {
    header: ['Topics', 'Documents', ...(tables[0]?.header ?? [])],
    rows: directions.flatMap(({ from, to }, index) => tables[index]!.rows.map((row) => [from, to, ...row])),
  };
}
