import { percent } from '../../../src/evaluate/shares.js';
import { formatTable } from '../../../src/formats/report-table.js';
import type { WordPair } from '../../../src/formats/records.js';
import { createMiner, type MinerName, MINERS } from '../../../src/mine/mine-pairs.js';
import { distinctPairs } from '../../../src/transliterate/align/align-pairs.js';
import { assessTransliterator } from '../../../src/transliterate/assess/assessment.js';
import { loadBundledTransliterator } from '../../../src/transliterate/bundled.js';
import { openModel, trainModel } from '../../../src/transliterate/models.js';
import type { Transliterator } from '../../../src/transliterate/transliterator.js';
import type { DataPath } from '../../data-folder.js';
import { ntrexWords, romanisations, testNamesakes } from '../../resources/sources/hindi-pairs.js';
import { ghazalPairs } from '../ghazal-pairs.js';
import { scoreMiner } from '../miner-precision.js';
import type { Findings, Suite } from '../suite.js';

const TO_URDU = { from: 'hi', to: 'ur' };

type Figures = Findings['figures'];

/** How cleanly each miner separates pairs from non-pairs, and how good a model its list makes. */
export const measure: Suite = async ({ data }) => {
  const figures: Figures = {};
  const tables = {
    miners: await minersTable(data, figures),
    'mined-models': await modelsTable(data, figures),
  };
  return { figures, tables };
};

async function minersTable(data: DataPath, figures: Figures): Promise<string> {
  const sets: [to: string, pairs: WordPair[], miners: MinerName[]][] = [
    ['ur', await ghazalPairs(data, 'other'), ['unsupervised', 'rules', 'soundex']],
    ['bn', await testNamesakes(data, 'bn'), ['unsupervised', 'soundex']],
    ['ta', await testNamesakes(data, 'ta'), ['unsupervised', 'soundex']],
    ['en', await romanisations(data, 'hi', 'dev'), ['unsupervised']],
  ];
  const rows = [];
  for (const [to, pairs, miners] of sets) {
    for (const name of miners) {
      const mine = await createMiner(name, { from: 'hi', to });
      const { precision, recall, f } = scoreMiner(mine, pairs, 'random');
      const near = scoreMiner(mine, pairs, 'near').f;
      figures[`mining.hi-${to}.${name}.f`] = f;
      rows.push([`hi–${to}`, name, ...[precision, recall, f, near].map((value) => value.toFixed(3))]);
    }
  }
  return formatTable(
    { header: ['Pairs', 'Miner', 'Precision', 'Recall', 'F', 'F among near misses'], rows },
    'markdown',
  );
}

async function modelsTable(data: DataPath, figures: Figures): Promise<string> {
  const dev = await ghazalPairs(data, 'dev');
  const scoresOf = async (name: string, transliterator: Transliterator): Promise<string[]> => {
    const { accuracy, count } = (await assessTransliterator(transliterator, dev)).perWord;
    const ranks = [1, 10];
    for (const rank of ranks) figures[`mining.ghazals.${name}.top-${rank}`] = accuracy[rank - 1]!;
    return [String(count), ...ranks.map((rank) => `${percent(accuracy[rank - 1]!)}%`)];
  };
  const aligned = await ntrexWords(data, 'ur');
  const rows = [];
  for (const name of MINERS) {
    const pairs = distinctPairs((await createMiner(name, TO_URDU))(aligned));
    const model = await trainModel('joint', { ...TO_URDU, pairs }, { settings: { order: 5 } });
    rows.push([
      `Joint 5-gram on the ${name} list`,
      String(pairs.length),
      ...(await scoresOf(name, await openModel(model))),
    ]);
  }
  rows.push(['Bundled', '-', ...(await scoresOf('bundled', await loadBundledTransliterator(TO_URDU)))]);
  return formatTable({ header: ['Model', 'Mined pairs', 'Test words', 'Top-1', 'Top-10'], rows }, 'markdown');
}
