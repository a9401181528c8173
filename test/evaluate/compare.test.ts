import { describe, expect, it } from 'vitest';
import { compareRuns } from '../../src/evaluate/compare.js';
import { holmCorrection, pairedTTest, randomisationTest } from '../../src/evaluate/significance.js';
import { folderWith } from '../support/files.js';
import { setu } from '../support/setu.js';

/** The gains in sleep of Student (1908). */
const SLEEP = [1.2, 2.4, 1.3, 1.3, 0, 1, 1.8, 0.8, 4.6, 1.4];

describe('significance', () => {
  it("gives SciPy's p-values for the t-test", () => {
    expect(pairedTTest(SLEEP)).toBeCloseTo(0.00283289, 7);
    expect(pairedTTest([0.5, -0.1])).toBeCloseTo(0.6256659, 6);
  });

  it('has an answer when nothing varies', () => {
    expect([[], [0.5], [0, 0, 0], [0.5, 0.5]].map(pairedTTest)).toEqual([1, 1, 1, 0]);
    expect(randomisationTest([0, 0], 1000, 1)).toBe(1);
  });

  it('tries every choice of signs when it can', () => {
    expect(randomisationTest(SLEEP, 1000, 1)).toBe(2 / 2 ** 9);
    const differences = Array.from({ length: 20 }, (_, topic) => ((topic % 7) - 2.5) / 10);
    // scipy.stats.permutation_test, exhaustive
    expect(randomisationTest(differences, 2 ** 20, 1)).toBeCloseTo(0.4678173, 7);
  });

  it('samples by its seed, and comes close to the sign test when the differences are of one size', () => {
    const differences = [...Array(30).fill(0.1), ...Array(20).fill(-0.1)];
    const [first, again, other] = [1, 1, 2].map((seed) => randomisationTest(differences, 100_000, seed));
    expect(first).toBeCloseTo(0.2026, 2);
    expect([again === first, other === first]).toEqual([true, false]);
  });

  it("corrects by Holm's method", () => {
    expect(holmCorrection([0.25, 0.125, 0.75, 0.15625])).toEqual([0.5, 0.5, 0.75, 0.5]);
  });
});

describe('setu compare', () => {
  /** A run that has the relevant document of topic n at the nth of these ranks; 0 leaves the topic out. */
  const runWith = (...ranks) =>
    ranks
      .flatMap((rank, topic) =>
        Array.from({ length: rank }, (_, at) => `${topic} Q0 d${rank - at} 0 ${-at} t\n`),
      )
      .join('');
  const cwd = folderWith({
    qrels: [0, 1, 2, 3, 4].map((topic) => `${topic} 0 d1 1\n`).join(''),
    base: runWith(1, 1, 1, 2, 1),
    cross: runWith(2, 2, 1, 1, 0),
    '=same': runWith(1, 1, 1, 2, 1),
  });
  const compare = (...flags) => setu(['compare', 'qrels', 'base', 'cross', '=same', ...flags], { cwd });

  it('gives the figures as JSON, with a warning that names the run', () => {
    const { stdout, stderr } = compare('--json');
    expect(stderr).toBe('warning: cross: no results for judged topic 4; counted as 0\n');
    expect(JSON.parse(stdout).systems[0]).toMatchObject({
      name: 'cross',
      scores: { map: 0.6, recip_rank: 0.6 },
      perTopic: [0.5, 0.5, 1, 1, 0],
      percentOfBaseline: expect.closeTo(66.667, 3),
      won: 1,
      tied: 1,
      lost: 3,
      tTest: { p: expect.closeTo(0.304559, 5), corrected: expect.closeTo(0.609118, 5) },
      randomisation: { p: 0.5, corrected: 1 },
    });
  });

  it('gives a table, in which a name cannot become a formula', () => {
    expect(compare('--format', 'csv').stdout.split('\n')).toEqual([
      'System,MAP,nDCG,MRR,nDCG@5,nDCG@10,% of baseline,Won,Tied,Lost,p (t),p (rand.)',
      'base,0.9000,0.9262,0.9000,0.9262,0.9262,100.0,,,,,',
      'cross,0.6000,0.6524,0.6000,0.6524,0.6524,66.7,1,1,3,0.6091,1.0000',
      "'=same,0.9000,0.9262,0.9000,0.9262,0.9262,100.0,0,5,0,1.0000,1.0000",
      '',
    ]);
  });

  it('compares on another measure, but on one only', () => {
    expect(compare('-m', 'P.1').stdout).toMatch(/cross .* 0\.4000 +50\.0 +1 +1 +3 [^]*on P_1 over 5 topics/);
    expect(compare('-m', 'P').status).toBe(2);
  });

  it('has no percentage of a baseline that found nothing', () => {
    const nothing = { name: 'nothing', run: new Map() };
    expect(
      compareRuns(new Map([['1', new Map([['a', 1]])]]), nothing, [nothing]).systems[0].percentOfBaseline,
    ).toBeNull();
  });
});
