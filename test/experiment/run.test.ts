import { appendFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readExperiment } from '../../src/experiment/file.js';
import { runExperiment } from '../../src/experiment/run.js';
import { folderWith } from '../support/files.js';

const FILES = {
  'docs.tsv': 'id\ttext\nd1\tthe river flooded\nd2\tDhoni batted\nd3\tan election\n',
  'en.tsv': '1\triver\n2\tDhoni\n',
  'hi.tsv': '1\tनदी <script>\n2\tधोनी\n',
  'qrels.txt': '1 0 d1 1\n2 0 d2 1\n',
  'words.tsv': 'नदी\triver\n',
  'names.tsv': 'धोनी\tdhoni\nकमल\tkamal\n',
  'good.tsv': 'धोनी\tdoni\tdhoni\n',
};
const BASE = `
collections: { en: docs.tsv }
topics: { en: en.tsv, hi: hi.tsv }
qrels: qrels.txt
dictionaries: words.tsv
bundledDictionary: false
`;
const ONE_SYSTEM = `${BASE}systems: [{ name: '=words <b>', transliterator: none }]`;

async function run(folder) {
  return runExperiment(await readExperiment(join(folder, 'e.yaml')), join(folder, 'out'));
}
const output = (folder, name) => readFileSync(join(folder, 'out', name), 'utf8');

it('scores a system against the monolingual baseline, and writes everything', async () => {
  const folder = folderWith({ ...FILES, 'e.yaml': ONE_SYSTEM });
  const [{ comparison }] = (await run(folder)).directions;
  // The dictionary knows the word of topic 1 only.
  expect(comparison.baseline.perTopic).toEqual([1, 1]);
  expect(comparison.systems[0]).toMatchObject({
    perTopic: [1, 0],
    percentOfBaseline: 50,
    won: 0,
    tied: 1,
    lost: 1,
  });

  expect(readdirSync(join(folder, 'out/runs'))).toEqual(['en-en.monolingual.run', 'hi-en.-words-b-.run']);
  expect(output(folder, 'runs/hi-en.-words-b-.run')).toMatch(/^1 Q0 d1 1 [\d.]+ hi-en.-words-b-\n$/);
  expect(JSON.parse(output(folder, 'queries/hi-en.-words-b-.jsonl').split('\n')[1])).toMatchObject({
    topic: '2',
    unknownWords: ['धोनी'],
  });
  expect(output(folder, 'table.csv')).toContain("hi,en,'=words <b>,0.5000");

  const report = output(folder, 'report.html');
  expect(report).toContain('Topic 2: -1.000');
  expect(report).toMatch(/found no translation.*<bdi>धोनी<\/bdi>/s);
  expect(report).toContain('&lt;script&gt;');
  expect(report.replace(/aria-label="[^"]*"/g, '')).not.toMatch(/<script|<b>|src=|href=/);
});

it('reuses the index until a document changes', async () => {
  const folder = folderWith({ ...FILES, 'e.yaml': ONE_SYSTEM });
  const manifestAfterRun = async () => (await run(folder), output(folder, 'indexes/en/index.json'));
  const first = await manifestAfterRun();
  expect(await manifestAfterRun()).toBe(first);
  appendFileSync(join(folder, 'docs.tsv'), 'd4\tmore\n');
  expect(JSON.parse(await manifestAfterRun()).documentCount).toBe(4);
});

it('leaves the earlier results when a later run fails', async () => {
  const folder = folderWith({ ...FILES, 'e.yaml': ONE_SYSTEM });
  await run(folder);
  const before = ['runs/en-en.monolingual.run', 'report.html'].map((name) => output(folder, name));
  writeFileSync(
    join(folder, 'e.yaml'),
    `${BASE}ranker: bm25\nsystems: [{ name: broken, dictionaries: lost.tsv }]`,
  );
  await expect(run(folder)).rejects.toThrow('lost.tsv');
  expect(['runs/en-en.monolingual.run', 'report.html'].map((name) => output(folder, name))).toEqual(before);
});

it("refuses a folder that holds someone else's files", async () => {
  const folder = folderWith({ ...FILES, 'e.yaml': ONE_SYSTEM, 'out/report.html': 'mine' });
  await expect(run(folder)).rejects.toThrow('is not empty');
  expect(output(folder, 'report.html')).toBe('mine');
});

it('takes the first system as the baseline when no topics are in the language of the collection', async () => {
  const yaml = `${BASE.replace('en: en.tsv, ', '')}systems: [{ name: a, transliterator: none }, { name: b, transliterator: 'table:good.tsv' }]`;
  const [{ comparison }] = (await run(folderWith({ ...FILES, 'e.yaml': yaml }))).directions;
  expect([comparison.baseline.name, comparison.systems[0].percentOfBaseline]).toEqual(['a', 200]);
});

it("sets each transliterator's accuracy beside what it does to retrieval", async () => {
  const folder = folderWith({
    ...FILES,
    'e.yaml': `${BASE}pairs: names.tsv\ntransliterators: [{ name: good, transliterator: 'table:good.tsv' }]`,
  });
  await run(folder);
  const [allTopics, withUnknownWord] = output(folder, 'table.txt').split('\n\n\n');
  // It has one of the two names, at rank 2, and that name is all of topic 2.
  expect(allTopics).toMatch(/none +0.0000 +0.5000 +50.0 .*\ngood +0.5000 +1.0000 +100.0 /);
  expect(withUnknownWord).toMatch(/unknown word \(1\).*none +0.0000 +0.0000 .*\ngood +0.5000 +1.0000 /s);
  expect(output(folder, 'report.html').match(/<svg/g)).toHaveLength(2);
});
