import { percent } from '../../../src/evaluate/shares.js';
import type { Direction } from '../../../src/formats/records.js';
import { formatTable } from '../../../src/formats/report-table.js';
import { readWordCounts } from '../../../src/formats/word-list.js';
import { assessTransliterator, type Assessment } from '../../../src/transliterate/assess/assessment.js';
import type { Settings } from '../../../src/transliterate/method.js';
import { openModel, trainModel } from '../../../src/transliterate/models.js';
import { readNameSet } from '../name-sets.js';
import type { Suite, SuiteContext } from '../suite.js';

const METHODS = ['joint', 'phrase', 'crf', 'maxent', 'syllable'];
const PERSIAN = { from: 'fa', to: 'en' };
const DIRECTIONS = [{ from: 'hi', to: 'en' }, { from: 'en', to: 'hi' }, PERSIAN];
/** Persian leaves out its short vowels, which only a list of English words can bring back. */
const RUNS_WITH_WORDS = [
  { name: 'joint', method: 'joint' },
  { name: 'phrase', method: 'phrase' },
  { name: 'combined', method: 'combined' },
  { name: 'thorough', method: 'combined', settings: { search: 'thorough', mostWords: 400_000 } },
];

async function assess(
  method: string,
  direction: Direction,
  data: SuiteContext['data'],
  words?: ReadonlyMap<string, number>,
  settings?: Settings,
): Promise<Assessment> {
  const { train, dev } = await readNameSet(data, direction);
  const model = await trainModel(method, { ...direction, pairs: train, words }, { settings });
  return assessTransliterator(await openModel(model), dev, { knownWords: words });
}

export const measure: Suite = async ({ data }) => {
  const figures: Record<string, number> = {};
  const rows: string[][] = [];
  for (const method of METHODS) {
    const row = [method];
    for (const direction of DIRECTIONS) {
      const { accuracy } = (await assess(method, direction, data)).perWord;
      figures[`names.${method}.${direction.from}-${direction.to}.top5`] = accuracy[4]!;
      row.push(percent(accuracy[0]!), percent(accuracy[4]!));
    }
    rows.push(row);
  }
  const header = ['Method', ...DIRECTIONS.flatMap(({ from, to }) => [`${from}→${to} at 1`, 'at 5'])];

  const words = await readWordCounts(data('frequency/en.tsv'));
  const wordRows: string[][] = [];
  for (const { name, method, settings } of RUNS_WITH_WORDS) {
    const { perWord, splits } = await assess(method, PERSIAN, data, words, settings);
    figures[`names.${name}.fa-en.words.top5`] = perWord.accuracy[4]!;
    const parts = [splits['in vocabulary']!, splits['out of vocabulary']!];
    wordRows.push([
      name === method ? method : `${method}, ${name}`,
      ...[0, 4, 9].map((rank) => percent(perWord.accuracy[rank]!)),
      ...parts.map(({ accuracy, count }) => `${percent(accuracy[4]!)} of ${count}`),
    ]);
  }
  const wordHeader = ['Method', 'fa→en at 1', 'at 5', 'at 10', 'Listed names at 5', 'Unlisted names at 5'];

  const tables = {
    names: formatTable({ header, rows }, 'markdown'),
    'names-with-words': formatTable({ header: wordHeader, rows: wordRows }, 'markdown'),
  };
  return { figures, tables };
};
