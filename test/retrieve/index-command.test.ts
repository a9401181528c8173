import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { rankAll } from '../../dist/retrieve/batch.js';
import { withIndex } from '../../dist/retrieve/open.js';
import { seededRandom } from '../../src/random.js';
import { readManifest } from '../../src/retrieve/manifest.js';
import { fileWith, folderWith } from '../support/files.js';
import { setu } from '../support/setu.js';
import { idsFound, newFolder, opened, queryOf } from './support.js';

const sgml = (id, text) => `<DOC>\n<DOCNO>${id}</DOCNO>\n<TEXT>${text}</TEXT>\n</DOC>\n`;
const index = (path, ...flags) => setu(['index', path, '--lang', 'en', '--out', newFolder(), ...flags]);

describe('setu index', () => {
  it('prints the count, and reports what it left out', () => {
    const folder = folderWith({
      'news.sgml': sgml('a', 'rain') + sgml('b', ' ... ') + sgml('c', 'wind'),
      'README.md': 'About this collection',
      '.DS_Store': '\0\0\0\x01Bud1',
    });
    const { status, stdout, stderr } = index(folder);
    expect([status, stdout]).toEqual([0, '2 documents\n']);
    expect(stderr).toMatch(/skipped 1 document with no words \(.*news.sgml:5\)/);
    expect(stderr).toMatch(/skipped 2 files .*DS_Store.*README/);
  });

  it('names a repeated id and both its places', () => {
    const folder = folderWith({
      'a.sgml': sgml('x', 'rain') + sgml('twin', 'rain'),
      'b.jsonl': '{"id":"twin","text":"wind"}',
    });
    const { status, stderr } = index(folder);
    expect(status).toBe(1);
    expect(stderr).toMatch(/b.jsonl:1: .*"twin".*a.sgml:5\n$/);
  });

  it('tells the format of standard input', () => {
    const input = '{"id":"a","text":"rain"}\n{"id":"b","text":"wind"}\n';
    expect(setu(['index', '-', '--lang', 'en', '--out', newFolder()], { input }).stdout).toBe(
      '2 documents\n',
    );
  });

  it('warns when the text does not look like its language', () => {
    expect(index(fileWith('a.txt', 'मानसून की पहली बारिश से किसान खुश हैं')).stderr).toContain('Devanagari');
  });

  it("searches a song's film and singer under the lyrics profile", async () => {
    const folder = newFolder();
    const songs = fileWith('songs.csv', 'lyrics,singer\nbadal barse,Madhurima\nchand nikla,Tejinder\n');
    setu(['index', songs, '--lang', 'hi', '--profile', 'lyrics', '--out', folder]);
    expect(await idsFound(await opened(folder), 'tejinder')).toEqual(['songs-2']);
  });
});

describe('worker threads', () => {
  const random = seededRandom(7);
  const text = (length) =>
    Array.from({ length }, () => `w${Math.floor(20_000 ** random()).toString(36)}`).join(' ');
  // Padding makes several batches of few words.
  const collection = Array.from({ length: 3000 }, (_, id) =>
    sgml(id, `${text(40)}${' '.repeat(1500)}.`),
  ).join('');

  async function dataWith(threads) {
    const folder = newFolder();
    setu(['index', fileWith('all.sgml', collection), '--lang', 'en', '--out', folder, '--threads', threads]);
    return { folder, bytes: readFileSync(join(folder, (await readManifest(folder)).data.file)) };
  }

  it('change neither a byte of the index nor a ranking', async () => {
    const [alone, together] = [await dataWith('1'), await dataWith('3')];
    expect(together.bytes.equals(alone.bytes)).toBe(true);
    await withIndex(together.folder, async (engine) => {
      const queries = new Map(
        Array.from({ length: 3000 }, (_, topic) => [String(topic), queryOf(engine, text(8))]),
      );
      const runWith = async (threads) =>
        JSON.stringify([...(await rankAll(engine, queries, { depth: 3, threads }))]);
      expect(await runWith(3)).toBe(await runWith(1));
    });
  });
});
