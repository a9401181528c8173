import { mean } from '../../../src/collections.js';
import type { Comparison, SystemScores } from '../../../src/evaluate/compare.js';
import { formatTable } from '../../../src/formats/report-table.js';
import type { StepName } from '../../../src/translate/steps.js';
import { clirExperiment } from '../clir-experiment.js';
import type { Suite } from '../suite.js';

/** Where Debian's dict-freedict-eng-hin puts its files. */
const FREEDICT = process.env.FREEDICT ?? '/usr/share/dictd/freedict-eng-hin.index';
const OUTSIDE_DICTIONARIES = ['wiktionary-hi-en.ifo', 'gatitos-en-hi.tsv', 'muse-en-hi.txt'];

/** Each row of the steps' table switches these on, on top of the rows above it. */
const ADDED_STEPS: StepName[][] = [
  ['vocabulary'],
  ['transliterateAll'],
  ['phrases'],
  ['numbers', 'acronyms'],
  ['table'],
];

const STEP_SYSTEMS = [
  {
    name: 'dictionary, exact forms only',
    preset: 'plain',
    transliterator: 'none',
    steps: { inflections: false },
  },
  { name: '+ inflections', preset: 'plain', transliterator: 'none' },
  { name: '+ top 5 transliterations of unknown words (plain)', preset: 'plain' },
  ...ADDED_STEPS.map((added, row) => ({
    name: `+ ${added.join(', ')}`,
    preset: 'plain',
    steps: Object.fromEntries(
      ADDED_STEPS.slice(0, row + 1)
        .flat()
        .map((step) => [step, true]),
    ),
  })),
  { name: '+ disambiguation (full)' },
];

/** The weights of translation were chosen on the first half of the topics only. */
function percentages({ baseline, topics }: Comparison, { perTopic }: SystemScores) {
  const over = (start: number, end?: number): number =>
    (100 * mean(perTopic.slice(start, end))) / mean(baseline.perTopic.slice(start, end));
  return { all: over(0), tuning: over(0, topics.length / 2), other: over(topics.length / 2) };
}

const cell = (percentage: number | null): string => percentage!.toFixed(1);

export const measure: Suite = async (context) => {
  const dictionaries = [
    ...OUTSIDE_DICTIONARIES.map((name) => context.data(`dictionaries/${name}`)),
    FREEDICT,
  ];
  const outside = ['plain', 'full'].map((preset) => ({
    name: `outside ${preset}`,
    preset,
    bundledDictionary: false,
    dictionaries,
  }));
  const { directions } = await clirExperiment(context, { systems: [...STEP_SYSTEMS, ...outside] });

  const figures: Record<string, number> = {};
  const columns = directions.map(({ from, to, comparison }) => {
    const [full, outsidePlain, outsideFull] = comparison.systems.slice(-3);
    const { all, tuning, other } = percentages(comparison, full!);
    figures[`${to}.monolingual.map`] = comparison.baseline.scores.map!;
    figures[`${from}-${to}.full.percent`] = all;
    figures[`${from}-${to}.full.other-half.percent`] = other;
    figures[`${from}-${to}.outside.plain.percent`] = outsidePlain!.percentOfBaseline!;
    figures[`${from}-${to}.outside.full.percent`] = outsideFull!.percentOfBaseline!;
    return {
      'Monolingual MAP': comparison.baseline.scores.map!.toFixed(4),
      'Cross-lingual MAP': full!.scores.map!.toFixed(4),
      '% of monolingual': cell(all),
      '% on the tuning half': cell(tuning),
      '% on the other half': cell(other),
      '% with outside dictionaries, full': cell(outsideFull!.percentOfBaseline),
      '% with outside dictionaries, plain': cell(outsidePlain!.percentOfBaseline),
    };
  });

  const header = ['', ...directions.map(({ from, to }) => `${from}→${to}`)];
  const headline = Object.keys(columns[0]!).map((name, row) => [
    name,
    ...columns.map((column) => Object.values(column)[row]!),
  ]);
  const steps = STEP_SYSTEMS.map(({ name }, row) => [
    name,
    ...directions.map(({ comparison }) => cell(comparison.systems[row]!.percentOfBaseline)),
  ]);
  return {
    figures,
    tables: {
      clir: formatTable({ header, rows: headline }, 'markdown'),
      'clir-steps': formatTable({ header, rows: steps }, 'markdown'),
    },
  };
};
