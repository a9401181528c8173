import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { folderWith } from '../support/files.js';
import { MAIN, setu } from '../support/setu.js';

const cwd = folderWith({
  'मेरे लेख/news.tsv': 'id\ttext\nd1\tThe river \u001b[2J flooded\nd2\tAn election\n',
  'topics.tsv': '1\tनदी\n2\tचुनाव\n',
  'qrels.txt': '1 0 d1 1\n2 0 d2 1\n',
});
const call = (...args) => setu(args, { cwd });

beforeAll(() => {
  expect(call('index', 'मेरे लेख', '--lang', 'en', '--out', 'index').stdout).toBe('2 documents\n');
});

it('runs Hindi topics on English documents, and scores the run', () => {
  expect(call('run', 'index', '--topics', 'topics.tsv', '--out', 'hi.run').status).toBe(0);
  expect(readFileSync(join(cwd, 'hi.run'), 'utf8')).toMatch(/^1 Q0 d1 1 \S+ setu\n2 Q0 d2 1 \S+ setu\n$/);
  expect(call('eval', '-m', 'map', 'qrels.txt', 'hi.run').stdout).toMatch(/^map\s+all\s+1.0000\n$/);
});

it("explains a search, and keeps a document's control characters off the terminal", () => {
  const { stdout } = call('search', 'index', 'नदी', '--explain');
  expect(stdout).toMatch(/^नदी\n {2}1.000 {2}river {2}\(dictionary/);
  expect(stdout).toContain('The [river]  [2J flooded');
  expect(stdout).toContain('नदी  (tf 1.00, df 1.0)');
});

it('gives a search and a translation as JSON', () => {
  expect(JSON.parse(call('search', 'index', 'election', '--json').stdout).hits).toMatchObject([
    { id: 'd2', snippet: { highlights: [[3, 11]] } },
  ]);
  const { clauses } = JSON.parse(call('translate', 'मिस्र', '--from', 'hi', '--to', 'en', '--json').stdout);
  expect(clauses[0].alternatives[0].text).toBe('egypt');
});

it.each([
  [['search', 'nowhere', 'x'], 1, 'nowhere: no such folder'],
  [['run', 'index', '--topics', 'lost.txt', '--out', 'x'], 1, 'lost.txt: no such file'],
  [['run', 'index', '--topics', 'topics.tsv', '--fields', 'narr', '--out', 'x'], 1, 'no topic has a narr'],
  [['search', 'index', 'x', '--top', '0'], 2, 'whole number'],
  [['search', 'index', 'x', '--from', 'hindi'], 2, 'not a language tag'],
  [['translate', 'x', '--to', 'hi', '--index', 'index'], 2, 'the index is in en'],
  [['translate', 'x'], 2, '--to'],
  [['serch'], 2, 'Did you mean search?'],
])('refuses %j', (args, status, message) => {
  const result = call(...args);
  expect(result).toMatchObject({ status, stdout: '', stderr: expect.stringContaining(message) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
});

it('ends quietly when its reader has gone', async () => {
  const child = spawn(process.execPath, [MAIN, 'search', 'index', 'river'], { cwd });
  child.stdout.destroy();
  const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'close')]);
  expect([stderr.join(''), status]).toEqual(['', 0]);
});

it('writes a starter experiment, but never over existing files', () => {
  expect(call('init', 'demo').stdout).toContain('setu experiment demo/experiment.yaml');
  expect(call('init', 'demo')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('exists already'),
  });
});
