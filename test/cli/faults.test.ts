import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, cpSync, readdirSync, readFileSync, watch, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { readManifest } from '../../src/retrieve/manifest.js';
import { folderWith } from '../support/files.js';
import { MAIN, ROOT, setu } from '../support/setu.js';
import { TOY_TSV } from '../transliterate/toy-pairs.js';

const EXPERIMENT = 'experiment experiment.yaml --out out';
const TRAIN = 'train joint --pairs toy.tsv --from hi --to en --out toy.model';

const call = (line, cwd) => setu(line.split(' '), { cwd });
const start = (line, cwd) => spawn(process.execPath, [MAIN, ...line.split(' ')], { cwd });
const read = (...path) => readFileSync(join(...path), 'latin1');
const leftovers = (folder) =>
  readdirSync(folder, { recursive: true }).filter((name) => /setu-(partial|lock)/.test(name));

/** A small experiment and word pairs, on which the given calls have been made. */
function folderAfter(...lines) {
  const folder = folderWith({ 'toy.tsv': TOY_TSV });
  cpSync(`${ROOT}test/stored/experiment-1`, folder, { recursive: true });
  for (const line of lines) expect(call(line, folder).status).toBe(0);
  return folder;
}

/** Kills a call as soon as it touches a file of this name in the watched folder. */
async function killAt(line, folder, watched, name) {
  const child = start(line, folder);
  const watcher = watch(join(folder, watched), (_, touched) => name.test(touched) && child.kill('SIGKILL'));
  await once(child, 'exit');
  watcher.close();
}

describe('a kill', () => {
  it.each([
    ['out', /lock/],
    ['out/indexes/en', /^data/],
    ['out/runs', /partial/],
    ['out', /table.csv/],
  ])('of an experiment at %s %s leaves whole results, and the next run clears up', async (watched, name) => {
    const folder = folderAfter(EXPERIMENT);
    const results = () =>
      ['runs/hi-en.both.run', 'table.txt', 'report.html'].map((file) => read(folder, 'out', file));
    const before = results();
    appendFileSync(join(folder, 'documents.tsv'), '\n');
    await killAt(EXPERIMENT, folder, watched, name);
    expect(results()).toEqual(before);
    expect(call(EXPERIMENT, folder).status).toBe(0);
    expect([results(), leftovers(folder)]).toEqual([before, []]);
  });

  it('of train as it writes leaves a whole model', async () => {
    const folder = folderAfter(TRAIN);
    const before = read(folder, 'toy.model');
    await killAt(TRAIN, folder, '.', /partial/);
    expect(read(folder, 'toy.model')).toBe(before);
    expect(call(TRAIN, folder).status).toBe(0);
  });
});

it.skipIf(process.platform === 'win32').each([
  [TRAIN, 'toy.model'],
  [EXPERIMENT, 'out/report.html'],
])('%s keeps its earlier output when there is no room to write', (line, output) => {
  const folder = folderAfter(line);
  const before = read(folder, output);
  const limited = ['-c', 'ulimit -f 1 && exec "$@"', 'sh', process.execPath, MAIN, ...line.split(' ')];
  expect(spawnSync('sh', limited, { cwd: folder, encoding: 'utf8' })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/setu: \S+: file too large\n$/),
  });
  expect([read(folder, output), leftovers(folder)]).toEqual([before, []]);
});

it('an experiment rebuilds an index whose damage shows only while ranking', async () => {
  const folder = folderAfter();
  // Large enough not to be checked whole when opened, and with postings on pages of their own.
  const words = Array.from({ length: 20_000 }, (_, number) => `w${number}`).join(' ');
  appendFileSync(join(folder, 'documents.tsv'), `d4\t${words.padEnd(5_000_000)}.\n`);
  const { stdout } = call(EXPERIMENT, folder);
  const { data } = await readManifest(join(folder, 'out/indexes/en'));
  const file = join(folder, 'out/indexes/en', data.file);
  const bytes = readFileSync(file);
  bytes[data.sections.postings.start] ^= 1;
  writeFileSync(file, bytes);
  expect(call(EXPERIMENT, folder)).toEqual({
    status: 0,
    stdout,
    stderr: expect.stringContaining('is being built again'),
  });
});

describe('a closed pipe', () => {
  let folder;
  beforeAll(() => {
    folder = folderAfter(EXPERIMENT, TRAIN);
  });

  it.each([
    '--help',
    'init demo',
    'index documents.tsv --lang en --out index',
    'search out/indexes/en river',
    'run out/indexes/en --topics topics.en.tsv --out -',
    'eval -q qrels.txt out/runs/hi-en.both.run',
    'compare qrels.txt out/runs/hi-en.both.run out/runs/hi-en.dictionary.run',
    EXPERIMENT,
    'transliterate कमल --from hi --to en --transliterator toy.model',
    'pairs cover toy.tsv --from hi --to en --out -',
    'assess --pairs pairs.tsv --from hi --to en --transliterator toy.model',
    'label paneer',
  ])('ends %s quietly', async (line) => {
    const child = start(line, folder);
    child.stdout.destroy();
    const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'exit')]);
    expect([status, stderr.join('')]).toEqual([0, expect.not.stringMatching(/EPIPE|setu:|Error/)]);
  });
});
