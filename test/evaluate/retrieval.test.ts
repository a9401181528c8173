import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { UsageError } from '../../src/errors.js';
import { evaluate } from '../../src/evaluate/evaluate.js';
import { folderWith } from '../support/files.js';
import { setu } from '../support/setu.js';

const qrelsOf = (grades) => new Map([['1', new Map(Object.entries(grades))]]);
const runOf = (ids) => new Map([['1', [...ids].map((id, position) => ({ id, score: -position }))]]);
const summaryOf = (grades, ids, options) => evaluate(qrelsOf(grades), runOf(ids), options).summary;

/** Runs `setu eval`, and gives its summary lines as name → text in `values`. */
function setuEval(qrels, run, flags = []) {
  const result = setu(['eval', ...flags, 'qrels', 'run'], { cwd: folderWith({ qrels, run }) });
  const lines = result.stdout.split('\n').map((line) => line.split(/ *\tall\t/));
  return { ...result, values: Object.fromEntries(lines) };
}

describe('measures', () => {
  // R = 3 and two are judged not relevant; the ranking is: not relevant, grade 2, unknown, grade 1.
  const grades = { a: 2, b: 1, c: 1, x: 0, y: 0 };
  const idealGain = 2 + 1 / Math.log2(3) + 1 / 2;

  it.each([
    ['map', (1 / 2 + 2 / 4) / 3],
    ['map_cut_2', 1 / 2 / 3],
    ['Rprec', 1 / 3],
    ['bpref', (1 / 2 + 1 / 2) / 3],
    ['recip_rank', 1 / 2],
    ['P_5', 2 / 5],
    ['recall_2', 1 / 3],
    ['success_1', 0],
    ['iprec_at_recall_0.80', 1 / 2],
    ['iprec_at_recall_0.90', 0],
    ['ndcg', (2 / Math.log2(3) + 1 / Math.log2(5)) / idealGain],
    ['ndcg_2=3', (3 / Math.log2(3) + 1 / Math.log2(5)) / (idealGain + 1)],
    ['ndcg_cut_2', 2 / Math.log2(3) / (2 + 1 / Math.log2(3))],
    ['set_F', 4 / 7],
    ['rbp_p=0.5', 0.5 * (0.5 + 0.125 / 2)],
    ['unj_5', 1 / 5],
    ['num_nonrel_judged_ret', 1],
  ])('%s is as worked out by hand', (name, expected) => {
    expect(summaryOf(grades, 'xa?b', { measures: [name] })).toEqual({ [name]: expect.closeTo(expected, 12) });
  });

  it('heeds the level of relevance and the depth', () => {
    expect(summaryOf(grades, 'xa?b', { relevanceLevel: 2 }).map).toBe(1 / 2);
    expect(summaryOf(grades, 'xa?b', { depth: 3 }).num_rel_ret).toBe(1);
  });

  it('gives a number for every measure of any ranking', () => {
    const id = fc.constantFrom(...'abcdef');
    fc.assert(
      fc.property(fc.dictionary(id, fc.integer({ min: -1, max: 3 })), fc.uniqueArray(id), (judged, ids) =>
        Object.values(summaryOf(judged, ids, { measures: ['all_trec'] })).every(Number.isFinite),
      ),
    );
  });

  it.each(['MAP', 'P.0', 'map.5', 'ndcg.10', 'rbp.0.5', 'constructor'])('refuses -m %s', (name) => {
    expect(() => summaryOf(grades, 'a', { measures: [name] })).toThrow(UsageError);
  });
});

describe('setu eval', () => {
  it("prints trec_eval's lines in its order, whatever the order of the flags", () => {
    const { stdout, stderr } = setuEval(
      '2 0 a 1\n10 0 a 1',
      '2 Q0 a 1 1 mine\n10 Q0 b 1 1 mine',
      '-q -mP.2 -m gm_map -m num_ret -m runid'.split(' '),
    );
    expect(stderr).toBe('');
    expect(stdout).toBe(
      'num_ret               \t10\t1\nP_2                   \t10\t0.0000\n' +
        'num_ret               \t2\t1\nP_2                   \t2\t0.5000\n' +
        'runid                 \tall\tmine\nnum_ret               \tall\t2\n' +
        'gm_map                \tall\t0.0032\nP_2                   \tall\t0.2500\n',
    );
  });

  it('breaks ties by id, last first, and ignores the rank column', () => {
    expect(setuEval('1 0 d10 1', '1 Q0 d10 1 5 t\n1 Q0 d9 2 5 t').values.recip_rank).toBe('0.5000');
  });

  it('tells scores apart in double precision', () => {
    expect(setuEval('1 0 a 1', '1 Q0 a 1 1.00000002 t\n1 Q0 b 2 1.00000001 t').values.recip_rank).toBe(
      '1.0000',
    );
  });

  it.each([[[]], [['-c']]])('counts a topic without results as 0, and names it (flags %j)', (flags) => {
    const { values, stderr } = setuEval('1 0 a 1\n27 0 a 1', '1 Q0 a 1 1 t', flags);
    expect([values.map, stderr]).toEqual([
      '0.5000',
      'warning: no results for judged topic 27; counted as 0\n',
    ]);
  });

  it('leaves out a topic that nobody judged, and names it', () => {
    const { values, stderr } = setuEval('1 0 a 1', '1 Q0 a 1 1 t\n27 Q0 a 1 1 t');
    expect([values.map, stderr]).toEqual(['1.0000', 'warning: no judgments for topic 27; left out\n']);
  });

  it('measures nDCG against all that is relevant', () => {
    const { values } = setuEval('1 0 a 1\n1 0 b 1\n1 0 c 1', '1 Q0 a 1 1 t', [
      '-mndcg',
      '-mndcg_cut.1',
      '-mmap',
    ]);
    expect(values).toMatchObject({ ndcg: '0.4693', ndcg_cut_1: '1.0000', map: '0.3333' });
  });

  it('takes a grade of -1 as unjudged', () => {
    const files = ['1 0 a -1\n1 0 b 1', '1 Q0 a 1 2 t\n1 Q0 b 2 1 t'];
    expect([setuEval(...files).values.map, setuEval(...files, ['-J']).values.map]).toEqual([
      '0.5000',
      '1.0000',
    ]);
  });

  it('rounds an exact half to the even digit, as C does', () => {
    const { values } = setuEval('1 0 a 1\n1 0 b 1\n1 0 c 1', '1 Q0 a 1 3 t\n1 Q0 b 2 2 t\n1 Q0 c 3 1 t', [
      '-mP.32,96',
    ]);
    expect(values).toMatchObject({ P_32: '0.0938', P_96: '0.0312' });
  });

  it.each([
    [
      '76 0 a 1',
      '076 Q0 a 1 1 t',
      /no topic in common: topic "076" of the run is written "76".*leading zeros/,
    ],
    ['1 0 a 1', '176 Q0 a 1 1 t', /no topic in common: the run has 176 and the qrels have 1/],
    ['1 0 a 1', '1 Q0 a 1 high t', /^setu: run:1: the score "high" is not a number\n$/],
  ])('exits with 1 on %j and %j', (qrels, run, message) => {
    expect(setuEval(qrels, run)).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });

  it('says why no document matches', () => {
    expect(setuEval('1 0 story.utf8 1', '1 Q0 story 1 1 t').stderr).toMatch(
      /"story" of the run is written "story.utf8"/,
    );
  });
});
