import { spawn, type ChildProcess } from 'node:child_process';
import { InputError } from '../../errors.js';
import { LIMITS } from '../../limits.js';

/** How much of the end of a failed command's stderr is shown. */
const STDERR_CHARACTERS = 2000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;
/** Elsewhere a command gets a process group of its own, so that stopping it also stops what it started. */
const IS_WINDOWS = process.platform === 'win32';
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Runs the user's command line in a shell and gives its stdout. `input` goes to stdin, where no shell reads it. */
export function runCommand(command: string, input: string, timeoutSeconds: number): Promise<Buffer> {
  const child = spawn(command, { shell: true, detached: !IS_WINDOWS });
  const forget = stopWithUs(child);
  let timer: NodeJS.Timeout;
  return new Promise<Buffer>((resolve, reject) => {
    const output: Buffer[] = [];
    let outputBytes = 0;
    let stderr = '';
    const fail = (what: string): void => {
      stop(child);
      const shown = stderr.trim() && `; its stderr ends:\n${stderr.trim()}`;
      reject(new InputError(`the command "${command}" ${what}${shown}`));
    };
    const timeoutMs = Math.min(timeoutSeconds * 1000, LONGEST_TIMER_MS);
    timer = setTimeout(() => fail(`did not finish within ${timeoutSeconds} s`), timeoutMs);
    child.stdout.on('data', (chunk: Buffer) => {
      output.push(chunk);
      if ((outputBytes += chunk.length) > LIMITS.documentBytes) fail('wrote far too much');
    });
    child.stderr.setEncoding('utf8').on('data', (text: string) => {
      stderr = (stderr + text).slice(-STDERR_CHARACTERS);
    });
    child.on('error', (error) => fail(`could not be started (${error.message})`));
    child.on('close', (status, signal) => {
      if (status === 0) resolve(Buffer.concat(output));
      else fail(signal ? `was ended by ${signal}` : `failed with status ${status}`);
    });
    // A command that stops reading is judged by its status and its output.
    child.stdin.on('error', () => undefined).end(input);
  }).finally(() => {
    clearTimeout(timer);
    forget();
  });
}

function stop(child: ChildProcess): void {
  for (const stream of child.stdio) stream?.destroy();
  try {
    if (child.pid) process.kill(IS_WINDOWS ? child.pid : -child.pid, 'SIGKILL');
  } catch {
    // It has ended already.
  }
}

/** In its own group the command would miss a Ctrl-C, and outlive us. Gives the way to undo this. */
function stopWithUs(child: ChildProcess): () => void {
  const onExit = (): void => stop(child);
  const onSignal = (signal: NodeJS.Signals): void => {
    stop(child);
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  };
  process.once('exit', onExit);
  for (const signal of SIGNALS) process.once(signal, onSignal);
  return () => {
    process.off('exit', onExit);
    for (const signal of SIGNALS) process.off(signal, onSignal);
  };
}
