import { join } from 'node:path';
import { collect } from '../../../src/collections.js';
import { evaluate } from '../../../src/evaluate/evaluate.js';
import { percent } from '../../../src/evaluate/shares.js';
import { writeModelFile } from '../../../src/formats/model-file.js';
import { readParallel, type SentencePair } from '../../../src/formats/parallel.js';
import { formatTable } from '../../../src/formats/report-table.js';
import { alignText } from '../../../src/mine/aligned-text.js';
import { createMiner } from '../../../src/mine/mine-pairs.js';
import { translationTable } from '../../../src/mine/translation-table.js';
import { alignedWords } from '../../../src/mine/word-pairs.js';
import { writeTranslations } from '../../../src/mine/write.js';
import { buildIndex } from '../../../src/retrieve/build.js';
import { withIndex } from '../../../src/retrieve/open.js';
import type { TranslationOptions } from '../../../src/translate/knowledge.js';
import { Searcher } from '../../../src/translate/searcher.js';
import { trainModel } from '../../../src/transliterate/models.js';
import type { Findings, Suite } from '../suite.js';

const DIRECTION = { from: 'hi', to: 'ur' };
const DEPTH = 100;

/** Learns from the first half of NTREX. Each Hindi sentence of the second must find its Urdu translation. */
export const measure: Suite = async ({ data, scratch }) => {
  const files = ['hi', 'ur'].map((language) => data(`parallel/ntrex.${language}.txt`));
  const text = await collect(readParallel(files, DIRECTION));
  const sought = text.splice(Math.floor(text.length / 2));
  const { table, model } = await learn(text, scratch);
  const index = join(scratch, 'index');
  await buildIndex(
    sought.map(({ target }, id) => ({ id: String(id), text: target })),
    index,
    { language: 'ur' },
  );

  const qrels = new Map(sought.map((_, id) => [String(id), new Map([[String(id), 1]])]));
  const meanAveragePrecision = async (from: 'hi' | 'ur', options: TranslationOptions): Promise<number> => {
    const topics = sought.map(({ source, target }, id) => ({
      id: String(id),
      title: from === 'hi' ? source : target,
    }));
    const { run } = await withIndex(index, (engine) =>
      new Searcher(engine, options).run(topics, { from, depth: DEPTH }),
    );
    return evaluate(qrels, run, { measures: ['map'] }).summary.map!;
  };

  const systems: [name: string, title: string, options: TranslationOptions][] = [
    ['table', 'Mined table', { dictionaries: [table], transliterator: 'none' }],
    ['model', 'Mined transliterator', { transliterator: model }],
    ['table+model', 'Mined table and transliterator', { dictionaries: [table], transliterator: model }],
    ['table+bundled', 'Mined table, bundled transliterator', { dictionaries: [table] }],
  ];
  const baseline = await meanAveragePrecision('ur', {});
  const figures: Findings['figures'] = { 'urdu-clir.monolingual.map': baseline };
  const rows = [['Urdu queries', baseline.toFixed(3), '100.0%']];
  for (const [name, title, options] of systems) {
    const map = await meanAveragePrecision('hi', options);
    figures[`urdu-clir.${name}.share`] = map / baseline;
    rows.push([title, map.toFixed(3), `${percent(map / baseline)}%`]);
  }
  const header = ['System', 'MAP', 'Of monolingual'];
  return { figures, tables: { 'urdu-clir': formatTable({ header, rows }, 'markdown') } };
};

/** What the docs' commands make: a translation table, and a joint model of the pairs that `rules` mines. */
async function learn(
  text: readonly SentencePair[],
  folder: string,
): Promise<{ table: string; model: string }> {
  const [table, model] = [join(folder, 'table.tsv'), join(folder, 'hi-ur.model')];
  const sentences = await alignText(text, DIRECTION);
  await writeTranslations(table, translationTable(sentences));
  const mined = (await createMiner('rules', DIRECTION))(alignedWords(sentences));
  const pairs = mined.filter(({ source, target }) => !`${source}${target}`.includes(' '));
  await writeModelFile(model, await trainModel('joint', { ...DIRECTION, pairs }));
  return { table, model };
}
