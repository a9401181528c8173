import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { accuracyAgainstMapChart } from '../../../src/experiment/report/charts.js';
import { transliteratorTables } from '../../../src/experiment/tables.js';
import { writeModelFile } from '../../../src/formats/model-file.js';
import { formatTable } from '../../../src/formats/report-table.js';
import { trainModel } from '../../../src/transliterate/models.js';
import { clirExperiment } from '../clir-experiment.js';
import { readNameSet } from '../name-sets.js';
import type { Suite } from '../suite.js';

const DIRECTION = { from: 'hi', to: 'en' };
const TRAINED_METHODS = ['joint', 'phrase', 'crf', 'maxent', 'syllable'];

export const measure: Suite = async (context) => {
  const { train, dev } = await readNameSet(context.data, DIRECTION);
  const pairs = join(context.scratch, 'dev.tsv');
  await writeFile(
    pairs,
    dev.map(({ source, target }) => `${source}\t${target}\n`),
  );
  const trained = TRAINED_METHODS.map((name) => ({
    name,
    transliterator: join(context.scratch, `${name}.model`),
  }));
  for (const { name, transliterator } of trained) {
    await writeModelFile(transliterator, await trainModel(name, { ...DIRECTION, pairs: train }));
  }

  const collections = { en: context.data('clir/en') };
  const { directions } = await clirExperiment(context, {
    collections,
    pairs,
    transliterators: ['rules', ...trained, 'default'],
  });
  const study = directions[0]!.transliterators!;
  const tables = transliteratorTables(study);
  const { systems } = study.allTopics.againstNone;
  return {
    figures: Object.fromEntries(
      systems.map(({ name, percentOfBaseline }) => [`${name}.percent-of-none`, percentOfBaseline!]),
    ),
    tables: {
      extrinsic: [
        ...tables.map((table) => `${table.caption}:\n\n${formatTable(table, 'markdown')}`),
        tables[0]!.note,
      ].join('\n\n'),
    },
    files: { 'extrinsic.svg': `${accuracyAgainstMapChart(study).markup}\n` },
  };
};
