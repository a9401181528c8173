import { type Comparison, compareRuns } from '../evaluate/compare.js';
import { withOutputFolder } from '../formats/output-folder.js';
import type { Direction } from '../formats/records.js';
import type { Reporting } from '../reporting.js';
import { writeOutputs } from './outputs.js';
import { type DirectionPlan, planExperiment } from './plan.js';
import type { Experiment } from './schema.js';
import { studyTransliterators, type TransliteratorStudy } from './transliterator-study.js';
import { type FinishedJob, Workbench } from './workbench.js';

/** Topics in `from`, on the collection in `to`. */
export interface DirectionResult extends Direction {
  readonly baseline: FinishedJob;
  /** In the order of the comparison's systems. */
  readonly systems: readonly FinishedJob[];
  readonly comparison: Comparison;
  readonly transliterators?: TransliteratorStudy;
}

export interface ExperimentResult {
  readonly title: string;
  readonly directions: readonly DirectionResult[];
}

/**
 * Indexes, runs and compares, then writes the runs, queries, tables and report into `folder`.
 * No result is written until all are known, so a failure leaves the earlier ones as they were.
 */
export function runExperiment(
  experiment: Experiment,
  folder: string,
  reporting: Reporting = {},
): Promise<ExperimentResult> {
  return withOutputFolder(folder, 'experiment', async () => {
    const bench = new Workbench(experiment, folder, reporting);
    try {
      // A fault in a small file should show before the long work starts.
      for (const language of Object.keys(experiment.topics)) await bench.topics(language);
      for (const language of Object.keys(experiment.collections)) await bench.qrels(language);

      const directions: DirectionResult[] = [];
      for (const plan of planExperiment(experiment)) directions.push(await runDirection(plan, bench));
      const result = { title: experiment.title ?? 'Cross-language retrieval experiment', directions };
      await writeOutputs(result, bench.finishedJobs, folder);
      return result;
    } finally {
      await bench.close();
    }
  });
}

async function runDirection(plan: DirectionPlan, bench: Workbench): Promise<DirectionResult> {
  const [baseline, ...systems] = (await bench.finishAll([plan.baseline, ...plan.systems])) as [
    FinishedJob,
    ...FinishedJob[],
  ];
  return {
    from: plan.from,
    to: plan.to,
    baseline,
    systems,
    comparison: compareRuns(await bench.qrels(plan.to), baseline, systems, bench.reading),
    transliterators:
      plan.transliterators.length > 0 ? await studyTransliterators(plan, baseline, bench) : undefined,
  };
}
