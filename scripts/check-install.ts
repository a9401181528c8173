// Installs the package outside the checkout, from a tarball and from git, and uses it as a stranger would.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { packagePath } from '../src/resources.js';

const LARGEST_TARBALL_BYTES = 35e6;
const ROOT = packagePath('');

const PROGRAM = `
import { Interpreter, type StructuredQuery } from 'setu-clir';
import { lunrPlugin } from 'setu-clir/lunr';

const query: StructuredQuery = await new Interpreter('en').interpret('मिस्र');
console.log(query.clauses[0]?.alternatives[0]?.text, typeof lunrPlugin('hi').search);
// @ts-expect-error Without types this line would pass, and so the check would fail.
query.noSuchField;
`;

function run(cwd: string, program: string, ...args: string[]): string {
  return execFileSync(program, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
}

function checkInstall(source: string, folder: string): void {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', source, '@types/node@20');
  const setu = (...args: string[]): string => run(folder, join(folder, 'node_modules/.bin/setu'), ...args);

  setu('init', 'demo');
  const table = setu('experiment', 'demo/experiment.yaml', '--out', 'demo/out');
  assert.equal(table.match(/^full +0\.\d{4} /gm)?.length, 2, table);
  setu('export', 'demo/out/indexes/en', '--out', 'site');

  writeFileSync(join(folder, 'program.ts'), PROGRAM);
  run(
    folder,
    packagePath('node_modules/.bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2022',
    'program.ts',
  );
  assert.equal(run(folder, process.execPath, 'program.js'), 'egypt function\n');
  console.log(`Installed and used: ${source}`);
}

const scratch = mkdtempSync(join(tmpdir(), 'setu-install-'));
try {
  run(ROOT, 'npm', 'pack', '--silent', '--pack-destination', scratch);
  const tarball = join(scratch, readdirSync(scratch)[0]!);
  const { size } = statSync(tarball);
  assert.ok(size < LARGEST_TARBALL_BYTES, `the tarball has ${size} bytes`);
  console.log(`The tarball has ${(size / 1e6).toFixed(1)} MB.`);
  checkInstall(tarball, join(scratch, 'from-tarball'));
  checkInstall(`git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`, join(scratch, 'from-git'));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
