import { spawnSync } from 'node:child_process';
import { packagePath } from '../../../src/resources.js';

/** A program and its arguments. */
export type Call = readonly [string, ...string[]];

export interface Cost {
  readonly seconds: number;
  readonly cpuSeconds: number;
  readonly peakBytes: number;
}

/** A call of the compiled command. */
export function setu(...parameters: string[]): Call {
  return [process.execPath, packagePath('dist/cli/main.js'), ...parameters];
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

/** The CPU time that this process spends on the work, which other jobs disturb less than they do the clock. */
export async function cpuSeconds(work: () => Promise<unknown>): Promise<number> {
  const before = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}
