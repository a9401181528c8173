import { Command } from 'commander';
import { existsSync } from 'node:fs';
import { readdir, readFile, writeFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { parse } from 'yaml';
import { InputError, UsageError } from '../../src/errors.js';
import { packagePath } from '../../src/resources.js';
import { dataIn } from '../data-folder.js';
import { writeDocsTables } from '../docs-tables.js';
import { withScratch } from '../scratch.js';
import type { Findings, Suite } from './suite.js';

/** Suite → figure → the lowest value that passes. */
type Expected = Record<string, Record<string, number> | undefined>;

const allSuites = (await readdir(new URL('suites', import.meta.url))).map((file) => basename(file, '.ts'));
const expected = parse(await readFile(new URL('expected.yaml', import.meta.url), 'utf8')) as Expected;

/** Undefined, with the reason printed, if the suite lacks its data, a peer or a cluster. */
async function runSuite(name: string, dataFolder: string): Promise<Findings | undefined> {
  const { measure } = (await import(`./suites/${name}.js`)) as { measure: Suite };
  try {
    return await withScratch((scratch) => measure({ data: dataIn(dataFolder), scratch }));
  } catch (error) {
    if (!(error instanceof InputError || error instanceof UsageError)) throw error;
    console.error(`${name}: ${error.message}`);
    return undefined;
  }
}

/** Prints every figure, and gives the names of those that are missing or too low. */
function check(figures: Findings['figures'], floors: Record<string, number> = {}): string[] {
  const failed = Object.keys(floors).filter((name) => !((figures[name] ?? NaN) >= floors[name]!));
  for (const name of Object.keys({ ...figures, ...floors })) {
    const verdict =
      name in floors ? `${failed.includes(name) ? 'FAILED' : 'ok'}, at least ${floors[name]}` : '';
    console.log(`  ${name.padEnd(52)} ${(figures[name]?.toFixed(4) ?? 'missing').padStart(11)}  ${verdict}`);
  }
  return failed;
}

const program = new Command('npm run quality --')
  .description('Measure setu on the public data, and check the figures against expected.yaml.')
  .argument('<data>', 'the data folder')
  .argument('[suites...]', `some of ${allSuites.join(', ')}; all by default`)
  .option('--write-docs', 'rewrite the tables and plots in docs/')
  .parse();

const [dataFolder = '', ...chosen] = program.args;
if (!existsSync(dataFolder)) program.error(`${dataFolder}: no such folder`);
const unknown = [...chosen, ...Object.keys(expected)].find((name) => !allSuites.includes(name));
if (unknown) program.error(`there is no suite "${unknown}"`);

const failures: string[] = [];
for (const name of chosen.length > 0 ? chosen : allSuites) {
  const start = performance.now();
  const findings = await runSuite(name, dataFolder);
  if (!findings) {
    failures.push(`${name} (not run)`);
    continue;
  }
  const { figures, tables = {}, files = {} } = findings;
  console.log(`${name} (${((performance.now() - start) / 1000).toFixed(0)} s)`);
  failures.push(...check(figures, expected[name]));
  if (!program.opts().writeDocs) continue;
  await writeDocsTables(tables);
  for (const [path, content] of Object.entries(files)) await writeFile(packagePath(`docs/${path}`), content);
}
if (failures.length > 0) program.error(`Failed: ${failures.join(', ')}`);
