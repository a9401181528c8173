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
function shares({ baseline, topics }: Comparison, { perTopic }: SystemScores) {
  const share = (start: number, end?: number): number =>
    (100 * mean(perTopic.slice(start, end))) / mean(baseline.perTopic.slice(start, end));
  return { all: share(0), tuning: share(0, topics.length / 2), other: share(topics.length / 2) };
}

export const measure: Suite = async (context) => {
  const dictionaries = [
    ...OUTSIDE_DICTIONARIES.map((name) => context.data(`dictionaries/${name}`)),
    FREEDICT,
  ];
  const outside = { name: 'outside', preset: 'plain', bundledDictionary: false, dictionaries };
  const { directions } = await clirExperiment(context, { systems: [...STEP_SYSTEMS, outside] });

  const figures: Record<string, number> = {};
  const headline = directions.map(({ from, to, comparison }) => {
    const [full, withOutside] = [comparison.systems.at(-2)!, comparison.systems.at(-1)!];
    const { all, tuning, other } = shares(comparison, full);
    const maps = [comparison.baseline.scores.map!, full.scores.map!];
    figures[`${to}.monolingual.map`] = maps[0]!;
    figures[`${from}-${to}.full.percent`] = all;
    figures[`${from}-${to}.full.other-half.percent`] = other;
    figures[`${from}-${to}.outside-dictionaries.percent`] = withOutside.percentOfBaseline!;
    return [
      `${from}→${to}`,
      ...maps.map((map) => map.toFixed(3)),
      ...[all, tuning, other, withOutside.percentOfBaseline!].map((share) => share.toFixed(1)),
    ];
  });
  const steps = STEP_SYSTEMS.map(({ name }, row) => [
    name,
    ...directions.map(({ comparison }) => comparison.systems[row]!.percentOfBaseline!.toFixed(1)),
  ]);

  const header = [
    'Direction',
    'Monolingual MAP',
    'Cross-lingual MAP',
    '% of monolingual',
    '%, tuning half',
    '%, other half',
    '%, plain with outside dictionaries',
  ];
  return {
    figures,
    tables: {
      clir: formatTable({ header, rows: headline }, 'markdown'),
      'clir-steps': formatTable(
        { header: ['Step', ...directions.map(({ from, to }) => `${from}→${to}`)], rows: steps },
        'markdown',
      ),
    },
  };
};
