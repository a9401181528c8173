import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { writeFileAtomically } from '../../src/formats/atomic.js';
import { withOutputFolder } from '../../src/formats/output-folder.js';
import { fileWith, folderWith } from '../support/files.js';
import { ROOT } from '../support/setu.js';

/** Node's arguments for running some code with both functions at hand. */
function script(code) {
  const url = (name) => pathToFileURL(`${ROOT}dist/formats/${name}.js`);
  const imports = `import { writeFileAtomically } from '${url('atomic')}'; import { withOutputFolder } from '${url('output-folder')}';`;
  return ['--input-type=module', '-e', imports + code];
}

describe('writing a file', () => {
  it('makes the folders above it', async () => {
    const path = join(folderWith(), 'a/b/file');
    await writeFileAtomically(path, ['एक ', 'दो']);
    expect(readFileSync(path, 'utf8')).toBe('एक दो');
  });

  it('leaves the old file, and nothing else, when the disk fills up half way', async () => {
    const folder = folderWith({ file: 'old' });
    function* fillingUp() {
      yield 'new'.repeat(100_000);
      throw Object.assign(new Error('write'), { code: 'ENOSPC', errno: -28 });
    }
    await expect(writeFileAtomically(join(folder, 'file'), fillingUp())).rejects.toThrow(
      /file: the disk is full/,
    );
    expect(readdirSync(folder)).toEqual(['file']);
    expect(readFileSync(join(folder, 'file'), 'utf8')).toBe('old');
  });

  it.skipIf(process.platform === 'win32')(
    'writes through a link, and keeps a private file private',
    async () => {
      const target = fileWith('target', 'old');
      chmodSync(target, 0o600);
      const link = join(folderWith(), 'link');
      symlinkSync(target, link);
      await writeFileAtomically(link, Buffer.from('new'));
      expect(lstatSync(link).isSymbolicLink()).toBe(true);
      expect([readFileSync(target, 'utf8'), statSync(target).mode & 0o777]).toEqual(['new', 0o600]);
    },
  );

  it('writes to standard output, and refuses a folder', async () => {
    expect(
      String(spawnSync(process.execPath, script(`await writeFileAtomically('/dev/stdout', 'out')`)).stdout),
    ).toBe('out');
    await expect(writeFileAtomically(folderWith(), 'text')).rejects.toThrow(/this is a folder/);
  });
});

describe('an output folder', () => {
  const work = async () => 'done';

  it('may be new, empty, or ours', async () => {
    const folder = join(folderWith(), 'new');
    await withOutputFolder(folder, 'index', () => writeFileAtomically(join(folder, 'part'), 'x'));
    expect(await withOutputFolder(folder, 'index', work)).toBe('done');
    expect(await withOutputFolder(folderWith({ '.DS_Store': '' }), 'index', work)).toBe('done');
    await expect(withOutputFolder(folder, 'site', work)).rejects.toThrow(/holds a setu index/);
  });

  it("is refused untouched if it is someone else's, or a file", async () => {
    const folder = folderWith({ 'thesis.tex': 'years of work' });
    await expect(withOutputFolder(folder, 'index', work)).rejects.toThrow(/not empty/);
    await expect(withOutputFolder(join(folder, 'thesis.tex'), 'index', work)).rejects.toThrow(
      /a file stands where/,
    );
    expect(readdirSync(folder)).toEqual(['thesis.tex']);
  });

  it('is free again after a failure', async () => {
    const folder = folderWith();
    await expect(
      withOutputFolder(folder, 'index', () => Promise.reject(new Error('failed'))),
    ).rejects.toThrow('failed');
    expect(await withOutputFolder(folder, 'index', work)).toBe('done');
  });

  it('keeps a second writer out, until the first is killed', async () => {
    const folder = folderWith();
    const writer = spawn(
      process.execPath,
      script(`const folder = ${JSON.stringify(folder)};
        async function* endless() { console.log('writing'); yield* process.stdin; }
        await withOutputFolder(folder, 'index', () => writeFileAtomically(folder + '/part', endless()));`),
    );
    await once(writer.stdout, 'data');
    await expect(withOutputFolder(folder, 'index', work)).rejects.toThrow(
      `another setu (process ${writer.pid}`,
    );
    writer.kill('SIGKILL');
    await once(writer, 'exit');
    expect(await withOutputFolder(folder, 'index', work)).toBe('done');
    expect(existsSync(join(folder, 'part'))).toBe(false);
    expect(readdirSync(folder)).toEqual(['.setu-folder-index']);
  });
});
