import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readExperiment } from '../../src/experiment/file.js';
import { runExperiment } from '../../src/experiment/run.js';
import { folderWith } from '../support/files.js';
import { ROOT } from '../support/setu.js';

// The folder was written with the release that introduced its format, and must never be edited.
it('an experiment file of format 1 still runs and gives the same results', async () => {
  const experiment = await readExperiment(`${ROOT}test/stored/experiment-1/experiment.yaml`);
  const [{ comparison, systems }] = (await runExperiment(experiment, join(folderWith(), 'out'))).directions;
  // The dictionary has the word of topic 1, and the table has the name of topic 2.
  expect([comparison.baseline, ...comparison.systems]).toMatchObject([
    { name: 'monolingual', perTopic: [1, 1] },
    { name: 'dictionary', perTopic: [1, 0] },
    { name: 'both', perTopic: [1, 1] },
  ]);
  // By hand: N 3, df 1, lengths 2, 2 and 1, so K is 1.2 (0.25 + 0.75 · 1.2). The second system has its own ranker.
  expect(systems.map(({ run }) => run.get('1'))).toEqual([
    [{ id: 'd1', score: expect.closeTo((2.2 / 2.38) * Math.log(1 + 2.5 / 1.5), 6) }],
    [{ id: 'd1', score: expect.closeTo((1.2 / 2.38) * Math.log2(4), 6) }],
  ]);
});
