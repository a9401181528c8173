import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { writeStarter } from '../src/experiment/starter.js';
import { folderWith } from './support/files.js';
import { EXAMPLE_FILES } from './support/example-files.js';
import { MAIN, ROOT, setu } from './support/setu.js';

const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
/** Examples that need a cluster, a peer or the public data. test/mine runs those on parallel text. */
const RUN_ELSEWHERE = /OPENSEARCH_URL|phonetisaurus|^npm |news\.hi\.txt|urdu-index/m;

const read = (page) => readFileSync(join(ROOT, page), 'utf8');

function examplesOf(page) {
  return Array.from(read(page).matchAll(/^```(sh|js|yaml)\n(.*?)^```/gms), ([, language, code]) => ({
    language,
    code,
  })).filter(({ code }) => !RUN_ELSEWHERE.test(code));
}

/** A user's folder: setu is installed, `setu init demo` has been run, and the files that the pages name are there. */
async function userFolder(withDemo) {
  const folder = folderWith(EXAMPLE_FILES);
  if (withDemo) await writeStarter(join(folder, 'demo'));
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(ROOT, join(folder, 'node_modules/setu-clir'), 'junction');
  symlinkSync(join(ROOT, 'node_modules/lunr'), join(folder, 'node_modules/lunr'), 'junction');
  return folder;
}

function run({ language, code }, cwd) {
  const options = { cwd, encoding: 'utf8', env: { ...process.env, NODE: process.execPath, MAIN } };
  if (language === 'sh')
    return spawnSync('sh', ['-ec', `setu() { "$NODE" "$MAIN" "$@"; }\n${code}`], options);
  if (language === 'js') return spawnSync(process.execPath, ['--input-type=module', '--eval', code], options);
  writeFileSync(join(cwd, 'example.yaml'), code);
  return setu(['experiment', 'example.yaml', '--out', 'example'], options);
}

describe.each(PAGES)('%s', (page) => {
  const examples = examplesOf(page);

  if (examples.length > 0) {
    it('has examples that work, and print what their comments say', { timeout: 600_000 }, async () => {
      const cwd = await userFolder(!examples[0].code.startsWith('setu init demo'));
      for (const example of examples) {
        const { status, stdout, stderr } = run(example, cwd);
        expect(status, `${example.code}\n${stderr}`).toBe(0);
        for (const [, printed] of example.code.matchAll(/^(?:console\.log.*; \/\/|#) (.*)$/gm)) {
          expect(stdout.split('\n')).toContain(printed);
        }
      }
    });
  }

  it('links only to files that exist, and has no empty table', () => {
    const targets = Array.from(read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g), ([, target]) =>
      join(ROOT, dirname(page), target),
    );
    expect(targets.filter((target) => !existsSync(target))).toEqual([]);
    expect(read(page)).not.toMatch(/-->\s*<!-- \/[\w.-]+ -->/);
  });
});
