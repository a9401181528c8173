import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { readExperiment } from '../../src/experiment/file.js';
import { type ExperimentResult, runExperiment } from '../../src/experiment/run.js';
import type { SuiteContext } from './suite.js';

/** Runs an experiment file on the CLIR collections, in both directions, as `setu experiment` would. */
export async function clirExperiment(
  { data, scratch }: SuiteContext,
  settings: object,
): Promise<ExperimentResult> {
  const file = join(scratch, 'experiment.yaml');
  const collection = {
    collections: { en: data('clir/en'), hi: data('clir/hi') },
    topics: { en: data('clir/topics.en.txt'), hi: data('clir/topics.hi.txt') },
    qrels: data('clir/qrels.txt'),
  };
  await writeFile(file, stringify({ ...collection, ...settings }));
  return runExperiment(await readExperiment(file), join(scratch, 'out'));
}
