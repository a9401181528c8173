import { Command } from 'commander';
import { readdirSync } from 'node:fs';
import { basename } from 'node:path';

/** Every other module in this folder is a benchmark, and exports `command`. */
const BENCHMARKS = readdirSync(new URL('.', import.meta.url))
  .filter((file) => file.endsWith('.ts') && file !== 'main.ts')
  .map((file) => basename(file, '.ts'));
const DEFAULT_BENCHMARK = 'engines';

const program = new Command('npm run bench --').description('Measure the speed of setu.');
const requested = process.argv[2] ?? '';
const wanted = BENCHMARKS.includes(requested) ? requested : DEFAULT_BENCHMARK;
for (const name of ['-h', '--help', 'help'].includes(requested) ? BENCHMARKS : [wanted]) {
  const { command } = (await import(`./${name}.js`)) as { command: Command };
  program.addCommand(command, { isDefault: name === DEFAULT_BENCHMARK });
}
await program.parseAsync();
