import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { folderWith } from '../support/files.js';
import { setu } from '../support/setu.js';
import { TOY_TSV } from '../transliterate/toy-pairs.js';

const TOPICS = "<topics>\n<top lang='en'>\n<num>1</num>\n<title>river</title>\n</top>\n</topics>\n";
const FILES = {
  'news/docs.sgml': '<DOC>\n<DOCNO>d1</DOCNO>\n<TITLE>Flood</TITLE>\n<TEXT>the river rose</TEXT>\n</DOC>\n',
  'news/topics.txt': TOPICS,
  'news/qrels.txt': '1 0 d1 1\n1 0 d2 0\n',
  'news/old.run': '1 Q0 d1 1 2.5 old\n',
  'spaced.csv': 'id,text\nFirst Song,river\nSecond Song,rain\n',
  'pairs.tsv': TOY_TSV,
};
const TRAIN = 'train joint --from hi --to en --pairs pairs.tsv';
let cwd;
const call = (line) => setu(line.split(' '), { cwd });

beforeAll(() => {
  cwd = folderWith(FILES);
  symlinkSync('pairs.tsv', join(cwd, 'link.tsv'));
  call('index news/docs.sgml --lang en --out index');
});

it.each([
  ['run index --topics news/topics.txt --out', './news/topics.txt'],
  ['run index --topics news/topics.txt --out', 'index/index.json'],
  [`${TRAIN} --out`, 'link.tsv'],
  ['pairs cover pairs.tsv --from hi --to en --out', 'pairs.tsv'],
  ['pairs generate spaced.csv --from hi --to en --transliterator table:pairs.tsv --out', 'pairs.tsv'],
])('%s %s leaves its input alone', (line, out) => {
  const before = readFileSync(join(cwd, out), 'utf8');
  expect(call(`${line} ${out}`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('would replace'),
  });
  expect(readFileSync(join(cwd, out), 'utf8')).toBe(before);
});

it('replaces an earlier run that is named like its tag', () => {
  const line = 'run index --topics news/topics.txt --tag mine --out mine';
  expect([call(line).status, call(line).status]).toEqual([0, 0]);
});

it.each([
  [`${TRAIN} --out news`, 'news: this is a folder; --out needs a file'],
  ['index spaced.csv --lang en --out spaced.csv', 'a file stands where a folder is needed'],
  ['index news --lang en --out news', 'this folder is not empty'],
  ['index news/topics.txt --lang en --out wrong', 'holds topics, not documents'],
  ['index news/qrels.txt --lang en --out wrong', 'holds judgments, not documents'],
  ['run index --topics news/docs.sgml --out wrong.run', 'holds documents, not topics'],
  ['eval news/old.run news/qrels.txt', 'this looks like a run, so check the order'],
  ['compare news/qrels.txt news/qrels.txt news/old.run', 'this looks like qrels'],
])('%s names the mistake', (line, message) => {
  expect(call(line)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
});

it('passes over the topics, judgments, runs and index in the folder of a collection', () => {
  call('index news --lang en --out news/index');
  expect(call('index news --lang en --out news/index')).toMatchObject({
    stdout: '1 documents\n',
    stderr: expect.stringContaining('skipped 3 files as topics, judgments or a run'),
  });
});

it('warns once, while indexing, of ids that no run can hold', () => {
  expect(call('index spaced.csv --lang en --out spaced').stderr).toMatch(
    /^warning: spaced.csv:2: searching will work, but .*"First Song".*\n$/,
  );
  expect(call('run spaced --topics news/topics.txt --out spaced.run').stderr).toContain(
    'write _ for the spaces',
  );
  expect(existsSync(join(cwd, 'spaced.run'))).toBe(false);
});

it.each(['-', ''])('refuses "%s" as the folder of an index', (out) => {
  expect(call(`index news --lang en --out ${out}`)).toMatchObject({
    status: 2,
    stderr: 'setu: --out needs the name of a folder\n',
  });
});

it('sums up the warnings for a folder in a code page', () => {
  const files = Array.from({ length: 20 }, (_, number) => [`${number}.txt`, Buffer.from('café', 'latin1')]);
  const { stderr } = setu(
    ['index', folderWith(Object.fromEntries(files)), '--lang', 'en', '--out', 'latin'],
    { cwd },
  );
  expect(stderr).toMatch(/^(.*not UTF-8.*\n){3}warning: 20 files in all .*\n$/);
});

it('shows only the beginning of an endless word', () => {
  setu(['index', '-', '--lang', 'en', '--out', 'endless'], { cwd, input: `river ${'a'.repeat(50_000)}` });
  expect(call('search endless river').stdout).toMatch(/\[river\] a{994} …\n$/);
});

it('sends nothing but the model to standard output', () => {
  call(`${TRAIN} --out model`);
  expect(call(`${TRAIN} --out -`).stdout).toBe(readFileSync(join(cwd, 'model'), 'utf8'));
});
