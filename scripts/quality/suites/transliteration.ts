import { collect } from '../../../src/collections.js';
import { percent } from '../../../src/evaluate/shares.js';
import { accuracyAt } from '../../../src/evaluate/transliteration/accuracy.js';
import { readPairs } from '../../../src/formats/pairs.js';
import type { Direction, WordPair } from '../../../src/formats/records.js';
import { formatTable } from '../../../src/formats/report-table.js';
import { readWordCounts } from '../../../src/formats/word-list.js';
import { Vocabulary } from '../../../src/text/vocabulary.js';
import { opposite } from '../../../src/transliterate/direction.js';
import { loadTransliterator } from '../../../src/transliterate/load.js';
import { openModel, trainModel } from '../../../src/transliterate/models.js';
import type { Transliterator } from '../../../src/transliterate/transliterator.js';
import { commonestWords } from '../../resources/sources/words.js';
import { readNameSet } from '../name-sets.js';
import { trainPhonetisaurus } from '../phonetisaurus.js';
import type { Suite, SuiteContext } from '../suite.js';

const TO_HINDI = { from: 'en', to: 'hi' };
/** A collection's vocabulary is stood in for by this many common words, and the right answers. */
const COLLECTION_WORDS = 50_000;

type Figures = Record<string, number>;

/** Top-1 and top-5 per line, as the table's cells. They are also recorded under `name`. */
async function score(
  figures: Figures,
  name: string,
  system: Transliterator,
  pairs: readonly WordPair[],
  vocabulary?: Vocabulary,
): Promise<string[]> {
  const attempts = await Promise.all(
    pairs.map(async ({ source, target }) => ({
      candidates: (await system.transliterate(source, { vocabulary })).map(({ text }) => text),
      references: [target],
    })),
  );
  return [1, 5].map((k) => {
    const accuracy = accuracyAt(k, attempts);
    figures[`transliteration.${name}.top${k}`] = accuracy;
    return percent(accuracy);
  });
}

function pairsIn({ data }: SuiteContext, file: string, direction: Direction): Promise<WordPair[]> {
  return collect(readPairs(data(`pairs/${file}`), direction));
}

async function dakshinaTable(context: SuiteContext, figures: Figures): Promise<string> {
  const pairs = await pairsIn(context, 'dakshina/hi.train.tsv', TO_HINDI);
  const dev = await pairsIn(context, 'dakshina/hi.dev.tsv', TO_HINDI);
  const words = await readWordCounts(context.data('frequency/hi.tsv'));
  const phonetisaurus = await trainPhonetisaurus(pairs, context.scratch);
  const systems: [string, string, Transliterator][] = [
    ['phonetisaurus', 'Phonetisaurus, Dakshina train', await loadTransliterator(phonetisaurus, TO_HINDI)],
    ['joint', 'joint, Dakshina train', await openModel(await trainModel('joint', { ...TO_HINDI, pairs }))],
    [
      'joint-words',
      'joint --words, Dakshina train',
      await openModel(await trainModel('joint', { ...TO_HINDI, pairs, words })),
    ],
    ['default', 'default', await loadTransliterator('default', TO_HINDI)],
  ];
  const rows: string[][] = [];
  for (const [name, label, system] of systems)
    rows.push([label, ...(await score(figures, name, system, dev))]);
  for (const top of ['top1', 'top5']) {
    figures[`transliteration.joint-over-phonetisaurus.${top}`] =
      figures[`transliteration.joint.${top}`]! - figures[`transliteration.phonetisaurus.${top}`]!;
  }
  return formatTable({ header: ['System', 'Top-1', 'Top-5'], rows }, 'markdown');
}

async function retrievalTable(context: SuiteContext, figures: Figures): Promise<string> {
  const rows: string[][] = [];
  for (const direction of [opposite(TO_HINDI), TO_HINDI]) {
    const { from, to } = direction;
    const system = await loadTransliterator('default', direction);
    const counts = await readWordCounts(context.data(`frequency/${to}.tsv`));
    const common = [...commonestWords(counts, COLLECTION_WORDS).keys()];
    const sets = [
      ['aksharantar', 'Aksharantar valid', await pairsIn(context, 'aksharantar/hi.valid.csv', direction)],
      ['news', 'NEWS dev names', (await readNameSet(context.data, direction)).dev],
    ] as const;
    for (const [set, label, pairs] of sets) {
      const name = `${set}.${from}-${to}`;
      const vocabulary = Vocabulary.of([...common, ...pairs.map(({ target }) => target)]);
      const free = await score(figures, `${name}.free`, system, pairs);
      rows.push([
        label,
        `${from}→${to}`,
        ...free,
        ...(await score(figures, `${name}.held`, system, pairs, vocabulary)),
      ]);
    }
  }
  const header = ['Words', 'Direction', 'Free top-1', 'Free top-5', 'Held top-1', 'Held top-5'];
  return formatTable({ header, rows }, 'markdown');
}

export const measure: Suite = async (context) => {
  const figures: Figures = {};
  const tables = {
    'transliteration-dakshina': await dakshinaTable(context, figures),
    'transliteration-held': await retrievalTable(context, figures),
  };
  return { figures, tables };
};
