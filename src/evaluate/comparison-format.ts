import { unique } from '../collections.js';
import { formatFixed } from '../formats/numbers.js';
import { formatTable, TABLE_FORMATS, type ReportTable } from '../formats/report-table.js';
import { MEASURE_TITLES, type Comparison, type Significance, type SystemScores } from './compare.js';

export const COMPARISON_FORMATS = [...TABLE_FORMATS, 'json'] as const;
export type ComparisonFormat = (typeof COMPARISON_FORMATS)[number];

/** A comparison as text, with no line end after its last line. Text and Markdown end with `comparisonNote`. */
export function formatComparison(comparison: Comparison, format: ComparisonFormat): string {
  if (format === 'json') return JSON.stringify(comparison, null, 2);
  const table = formatTable(comparisonTable(comparison), format);
  if (format === 'csv') return table;
  return format === 'latex'
    ? `% ${comparisonNote(comparison)}\n${table}`
    : `${table}\n\n${comparisonNote(comparison)}`;
}

/** The baseline's row, then one per system. */
export function comparisonTable({ measure, baseline, systems }: Comparison): ReportTable {
  const measures = unique([...Object.keys(MEASURE_TITLES), measure]);
  const opening = ({ name, scores }: SystemScores): string[] => [
    name,
    ...measures.map((key) => formatFixed(scores[key]!, 4)),
  ];
  const percent = (value: number | null): string => (value === null ? '' : formatFixed(value, 1));
  return {
    header: ['System', ...measures.map(title), '% of baseline', 'Won', 'Tied', 'Lost', 'p (t)', 'p (rand.)'],
    rows: [
      [...opening(baseline), percent(baseline.scores[measure]! > 0 ? 100 : null), '', '', '', '', ''],
      ...systems.map((system) => [
        ...opening(system),
        percent(system.percentOfBaseline),
        ...[system.won, system.tied, system.lost].map(String),
        ...[system.tTest, system.randomisation].map(formatSignificance),
      ]),
    ],
  };
}

/** What a reader needs to know about the table's last columns. */
export function comparisonNote({ measure, topics }: Comparison): string {
  return (
    `Against the first row, on ${title(measure)} over ${topics.length} topic${topics.length === 1 ? '' : 's'}. ` +
    "p: two-sided paired t-test and randomisation test, with Holm's correction."
  );
}

function title(measure: string): string {
  return MEASURE_TITLES[measure] ?? measure;
}

export function formatSignificance({ corrected }: Significance): string {
  return corrected < 0.0001 ? '<0.0001' : formatFixed(corrected, 4);
}
