import { collect } from '../../../src/collections.js';
import { percent } from '../../../src/evaluate/shares.js';
import { jsonSection, type Model } from '../../../src/formats/model-file.js';
import { readPairs } from '../../../src/formats/pairs.js';
import { formatTable } from '../../../src/formats/report-table.js';
import { assessTransliterator } from '../../../src/transliterate/assess/assessment.js';
import { coveringPairs } from '../../../src/transliterate/pairs/covering.js';
import { openModel, trainModel } from '../../../src/transliterate/models.js';
import type { Suite } from '../suite.js';

const DIRECTION = { from: 'en', to: 'te' };
const TRAINING_PAIRS = 15_000;
const WINDOWS = [
  { before: 1, after: 1, written: 0 },
  { before: 1, after: 1, written: 1 },
  { before: 2, after: 3, written: 2 },
];

/** What `--rerank 0` would have given, without training again. */
function withoutReranking(model: Model): Model {
  return { ...model, sections: { ...model.sections, reranking: jsonSection(0) } };
}

export const measure: Suite = async ({ data }) => {
  const read = (part: string) => collect(readPairs(data(`pairs/dakshina/te.${part}.tsv`), DIRECTION));
  const pairs = coveringPairs(await read('train'), { size: TRAINING_PAIRS });
  const dev = await read('dev');
  const figures: Record<string, number> = {};
  const rows: string[][] = [];
  for (const window of WINDOWS) {
    for (const units of ['characters', 'segments']) {
      const model = await trainModel('maxent', { ...DIRECTION, pairs }, { settings: { ...window, units } });
      const sizes = Object.values(window);
      const row = [`(${sizes.join(', ')})`, units];
      for (const [ranking, ranked] of Object.entries({ plain: withoutReranking(model), reranked: model })) {
        const { accuracy, mrr } = (await assessTransliterator(await openModel(ranked), dev)).perWord;
        figures[`segments.${units}.${sizes.join('')}.${ranking}.top1`] = accuracy[0]!;
        row.push(percent(accuracy[0]!), percent(accuracy[4]!), mrr.toFixed(3));
      }
      rows.push(row);
    }
  }
  const header = ['Window', 'Units', 'At 1', 'At 5', 'MRR', 'Re-ranked at 1', 'At 5', 'MRR'];
  return { figures, tables: { segments: formatTable({ header, rows }, 'markdown') } };
};
