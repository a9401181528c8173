import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** A program and its arguments. */
export type Call = readonly [string, ...string[]];

export interface Cost {
  readonly seconds: number;
  readonly cpuSeconds: number;
  readonly peakBytes: number;
}

/** Runs a whole process under GNU time. */
export function measure(call: Call): Cost {
  const { status, stderr, error } = spawnSync('time', ['--format', '\n%e %U %S %M', ...call], {
    encoding: 'utf8',
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  if (error) throw new Error(`the benchmark needs GNU time: ${error.message}`);
  if (status !== 0) throw new Error(`${call.join(' ')} failed:\n${stderr}`);
  const [seconds = NaN, user = NaN, system = NaN, kibibytes = NaN] = stderr
    .trim()
    .split('\n')
    .at(-1)!
    .split(' ')
    .map(Number);
  return { seconds, cpuSeconds: user + system, peakBytes: 1024 * kibibytes };
}

/** The quickest run among several ways of doing one job. The best way is then repeated. */
export function quickest(ways: readonly Call[], repeats: number, prepare?: () => void): Cost {
  const attempt = (call: Call): Cost & { call: Call } => {
    prepare?.();
    return { ...measure(call), call };
  };
  const runs = ways.map(attempt);
  const best = (): (typeof runs)[number] => runs.reduce((a, b) => (b.seconds < a.seconds ? b : a));
  for (let repeat = 1; repeat < repeats; repeat++) runs.push(attempt(best().call));
  return best();
}

export function filesUnder(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
}

export function bytesUnder(folder: string): number {
  return filesUnder(folder).reduce((total, file) => total + statSync(file).size, 0);
}

/** Asks the system to drop its cached copy of a folder's files, so that they are next read from the disk. */
export function evictFromCache(folder: string): void {
  for (const file of filesUnder(folder))
    execFileSync('dd', [`if=${file}`, 'iflag=nocache', 'count=0', 'status=none']);
}
