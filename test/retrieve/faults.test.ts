import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { buildIndex } from '../../src/retrieve/build.js';
import { readManifest } from '../../src/retrieve/manifest.js';
import { openIndex } from '../../src/retrieve/open.js';
import { fileWith, folderWith } from '../support/files.js';
import { MAIN } from '../support/setu.js';
import { documentsOf, idsFound, newFolder, opened } from './support.js';

const ENGLISH = { language: 'en' };
const OLD = documentsOf({ old: 'monsoon rain' });
const NEW = documentsOf({ new: 'monsoon wind' });

async function oldIndex(documents = OLD) {
  const folder = newFolder();
  const { data } = await buildIndex(documents, folder, ENGLISH);
  return { folder, dataFile: join(folder, data.file), sections: data.sections };
}

const answer = async (folder) => idsFound(await opened(folder), 'monsoon');
const dataFiles = (folder) => readdirSync(folder).filter((name) => name.startsWith('data-'));
const sgml = (id, text) => `<DOC><DOCNO>${id}</DOCNO><TEXT>${text}</TEXT></DOC>\n`;

function flipByte(file, position) {
  const bytes = readFileSync(file);
  bytes[position < 0 ? bytes.length + position : position] ^= 1;
  writeFileSync(file, bytes);
}

describe('replacing an index', () => {
  it('leaves an open reader on the old one, and keeps no old files', async () => {
    const { folder } = await oldIndex();
    const reader = await opened(folder);
    await buildIndex(NEW, folder, { ...ENGLISH, fingerprint: 'second' });
    expect(await idsFound(reader, 'monsoon')).toEqual(['old']);
    expect(await reader.documents(['old'])).toEqual(OLD);
    expect(await answer(folder)).toEqual(['new']);
    expect(await readManifest(folder)).toMatchObject({ format: 1, documentCount: 1, fingerprint: 'second' });
    expect(dataFiles(folder)).toHaveLength(1);
  });

  it('keeps the old one when the input is bad', async () => {
    const { folder } = await oldIndex();
    await expect(buildIndex([...NEW, ...NEW], folder, ENGLISH)).rejects.toThrow('"new"');
    await expect(buildIndex([], folder, ENGLISH)).rejects.toThrow('no documents');
    expect(await answer(folder)).toEqual(['old']);
    expect(dataFiles(folder)).toHaveLength(1);
  });

  it('keeps the old one when killed, refuses a second writer until then, and clears up next time', async () => {
    const { folder } = await oldIndex();
    const writer = spawn(process.execPath, [MAIN, 'index', '-', '--lang', 'en', '--out', folder]);
    try {
      writer.stdin.write(sgml('killed', 'monsoon'));
      await vi.waitUntil(() => dataFiles(folder).length > 1, { timeout: 60_000 });
      await expect(buildIndex(NEW, folder, ENGLISH)).rejects.toMatchObject({ name: 'InputError' });
    } finally {
      writer.kill('SIGKILL');
      await once(writer, 'exit');
    }
    expect(await answer(folder)).toEqual(['old']);
    await buildIndex(NEW, folder, ENGLISH);
    expect(await answer(folder)).toEqual(['new']);
    expect(dataFiles(folder)).toHaveLength(1);
  });

  it.skipIf(process.platform === 'win32')('keeps the old one when there is no room to write', async () => {
    const { folder } = await oldIndex();
    const input = fileWith('large.sgml', sgml('large', 'monsoon '.repeat(50_000)));
    const call = [process.execPath, MAIN, 'index', input, '--lang', 'en', '--out', folder];
    const { status, stderr } = spawnSync('sh', ['-c', 'ulimit -f 64 && exec "$@"', 'sh', ...call], {
      encoding: 'utf8',
    });
    expect([status, stderr]).toEqual([1, `setu: ${folder}: file too large\n`]);
    expect(await answer(folder)).toEqual(['old']);
    expect(dataFiles(folder)).toHaveLength(1);
  });

  it("refuses a folder that is someone else's", async () => {
    const folder = folderWith({ 'thesis.tex': 'precious' });
    await expect(buildIndex(NEW, folder, ENGLISH)).rejects.toThrow('not empty');
    expect(readdirSync(folder)).toEqual(['thesis.tex']);
  });
});

describe('a damaged index', () => {
  it.each([
    ['cut short', (file) => truncateSync(file, 20)],
    ['altered', (file) => flipByte(file, 3)],
    ['altered in its checksums', (file) => flipByte(file, -1)],
    ['missing', (file) => rmSync(file)],
  ])('is named when its data file is %s, and can be built again', async (_, damage) => {
    const { folder, dataFile } = await oldIndex();
    damage(dataFile);
    await expect(openIndex(folder)).rejects.toThrow(`${dataFile}: the index is damaged`);
    await buildIndex(NEW, folder, ENGLISH);
    expect(await answer(folder)).toEqual(['new']);
  });

  it.each([
    [(text) => text.slice(0, 50), 'damaged'],
    [() => 'null', 'damaged'],
    [(text) => text.replace('"en"', '"hi"'), 'damaged'],
    [(text) => text.replace('"format": 1', '"format": 2'), 'needs a newer release'],
  ])('is named when its manifest is changed (%#)', async (change, message) => {
    const { folder } = await oldIndex();
    const manifest = join(folder, 'index.json');
    writeFileSync(manifest, change(readFileSync(manifest, 'utf8')));
    await expect(openIndex(folder)).rejects.toThrow(message);
  });

  it('is checked only where it is read, if it is large', async () => {
    const { folder, dataFile, sections } = await oldIndex(
      documentsOf({ long: 'monsoon'.padEnd(5_000_000) + '.' }),
    );
    flipByte(dataFile, sections.records.start + 100_000);
    const engine = await opened(folder);
    expect(await idsFound(engine, 'monsoon')).toEqual(['long']);
    await expect(engine.documents(['long'])).rejects.toThrow('has been altered');
  });

  it('is told from no index at all', async () => {
    await expect(openIndex(folderWith())).rejects.toThrow('there is no index here');
    await expect(openIndex(newFolder())).rejects.toThrow('no such folder');
  });
});
