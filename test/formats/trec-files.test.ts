import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { compareBytes, compareHits } from '../../src/formats/hit-order.js';
import { readQrels } from '../../src/formats/qrels.js';
import { readRun, readTaggedRun, writeRun } from '../../src/formats/run.js';
import { fileWith } from '../support/files.js';
import { readsEveryVariant } from './variants.js';

describe('qrels', () => {
  const expected = new Map([
    [
      '076',
      new Map([
        ['a,b#1', 2],
        ['ख,é', -1],
      ]),
    ],
  ]);
  readsEveryVariant('TREC form', '# judged twice\n076 0 a,b#1 2\n076\tQ0  ख,é\t-1\n', readQrels, expected);
  readsEveryVariant(
    "BEIR's form",
    'query-id\tcorpus-id\tscore\n076\ta,b#1\t2\n076\tख,é\t-1\n',
    readQrels,
    expected,
  );
  readsEveryVariant(
    'a spreadsheet',
    'Judgments\nGrade;Doc;Topic\n2,0;"a,b#1";076\n-1;ख,é;076\n',
    readQrels,
    expected,
  );

  it.each([
    ['1 0 a 1\n1 0 b yes', /:2: the grade "yes" is not a number/],
    ['1 0 a 0.5', /:1: the grade "0.5" is not a whole number/],
    ['1 0 a 1\n\n1 0 a 0', /:3: document a is listed twice in topic 1/],
    ['1 Q0 a 1 2.5 run', /:1: expected a judgment in four columns/],
    ['1 0 a 1\n1 0 b 1\n1 0 file 2 1', /:3: expected a judgment in four columns/],
    ['', /holds no judgments/],
  ])('refuses %j', async (text, message) => {
    await expect(readQrels(fileWith('qrels', text))).rejects.toThrow(message);
  });
});

describe('runs', () => {
  readsEveryVariant(
    'a run, by score and not by rank',
    'My best run\n1 Q0 d10 1 2,5 mine\n1 Q0 d9 2 2.5 mine and more\n1 Q0 x 3 1e1 mine\n',
    readTaggedRun,
    {
      tag: 'mine',
      run: new Map([
        [
          '1',
          [
            { id: 'x', score: 10 },
            { id: 'd9', score: 2.5 },
            { id: 'd10', score: 2.5 },
          ],
        ],
      ]),
    },
  );

  it.each([
    ['1 Q0 a 1 2 t\n1 Q0 b 2 NaN t', /:2: the score "NaN" is not a number/],
    ['1 Q0 a 1 2 t\n1 Q0 a 2 1 t', /:2: document a is listed twice in topic 1/],
    ['1 Q0 my story 1 2.5 t', /:1: expected a result in six columns/],
    ['Not a run at all', /expected a result in six columns/],
    ['1 0 a 1', /:1: expected a result in six columns/],
  ])('refuses %j', async (text, message) => {
    await expect(readRun(fileWith('run', text))).rejects.toThrow(message);
  });

  it('writes six columns, with ties ranked as trec_eval ranks them', async () => {
    const path = fileWith('run', '');
    await writeRun(
      path,
      new Map([
        [
          '1',
          [
            { id: 'd10', score: 1 },
            { id: 'd9', score: 1 },
          ],
        ],
      ]),
      'my run',
    );
    expect(readFileSync(path, 'utf8')).toBe('1 Q0 d9 1 1 my_run\n1 Q0 d10 2 1 my_run\n');
  });

  it('reads back the order that it wrote', async () => {
    const path = fileWith('run', '');
    const id = fc.string({ unit: fc.constantFrom(...'ab,;"#क'), minLength: 1 });
    const score = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
    await fc.assert(
      fc.asyncProperty(
        fc.uniqueArray(fc.record({ id, score }), { minLength: 1, selector: (hit) => hit.id }),
        async (hits) => {
          await writeRun(path, new Map([['1', hits]]), 'tag');
          const read = hits
            .toSorted(compareHits)
            .map(({ id, score }) => ({ id, score: expect.closeTo(score, 8) }));
          expect((await readRun(path)).get('1')).toEqual(read);
        },
      ),
      { numRuns: 50 },
    );
  });

  it.each([
    [[100, 9.9999999996, 1 / 3, 0.001], '100 10 0.333333333 0.001'],
    [[1.0000000002, 1.0000000001], '1.0000000002 1.0000000001'],
    [[2.5, -1e-12], '2.5 -1e-12'],
  ])('rounds the scores %j only where that keeps them apart', async (scores, written) => {
    const path = fileWith('run', '');
    await writeRun(path, new Map([['1', scores.map((score, rank) => ({ id: `लेख${rank}`, score }))]]), 't');
    const lines = written.split(' ').map((score, rank) => `1 Q0 लेख${rank} ${rank + 1} ${score} t\n`);
    expect(readFileSync(path, 'utf8')).toBe(lines.join(''));
  });

  it('refuses to write an id with a space', async () => {
    await expect(
      writeRun(fileWith('run', ''), new Map([['1', [{ id: 'a b', score: 1 }]]]), 't'),
    ).rejects.toThrow(/"a b"/);
  });

  it('orders ids as their UTF-8 bytes', () => {
    const id = fc.string({ unit: fc.constantFrom('a', 'क', 'ﬁ', '😀', '😁'), maxLength: 3 });
    fc.assert(
      fc.property(
        id,
        id,
        (a, b) => Math.sign(compareBytes(a, b)) === Buffer.compare(Buffer.from(a), Buffer.from(b)),
      ),
    );
  });
});
