import { join } from 'node:path';
import { type Content, writeFileAtomically } from '../formats/atomic.js';
import { formatTable } from '../formats/report-table.js';
import { writeRun } from '../formats/run.js';
import { reportPage } from './report/page.js';
import type { ExperimentResult } from './run.js';
import { combinedTable, formatExperiment } from './tables.js';
import type { FinishedJob } from './workbench.js';

export const REPORT_FILE = 'report.html';

export async function writeOutputs(
  result: ExperimentResult,
  jobs: readonly FinishedJob[],
  folder: string,
): Promise<void> {
  const write = (name: string, content: Content): Promise<void> =>
    writeFileAtomically(join(folder, name), content);
  for (const { id, run, queries } of jobs) {
    await writeRun(join(folder, 'runs', `${id}.run`), run, id);
    await write(
      `queries/${id}.jsonl`,
      Array.from(queries, ([topic, query]) => `${JSON.stringify({ topic, ...query })}\n`),
    );
  }
  const directions = result.directions.map(({ from, to, comparison, transliterators }) => ({
    from,
    to,
    comparison,
    transliterators,
  }));
  await write('results.json', `${JSON.stringify({ title: result.title, directions })}\n`);
  await write('table.csv', `${formatTable(combinedTable(result), 'csv')}\n`);
  await write('table.txt', `${formatExperiment(result)}\n`);
  await write(REPORT_FILE, reportPage(result));
}
