import { once } from 'node:events';
import { STANDARD_OUTPUT } from '../formats/atomic.js';
import type { Reporting } from '../reporting.js';

const CLEAR_LINE = '\r\u001b[K';
/** A terminal redraws one line; a log gets a new line now and then. */
const PROGRESS_INTERVAL_MS = process.stderr.isTTY ? 100 : 5000;

let progressShownAt = performance.now();
let progressOnScreen = false;

function clearProgress(): void {
  if (progressOnScreen) process.stderr.write(CLEAR_LINE);
  progressOnScreen = false;
}

/** Control characters in a user's text must not drive their terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, ' ');
}

/** Writes a result and a line end to stdout, waiting while a slow reader catches up. */
export async function print(text: string): Promise<void> {
  clearProgress();
  if (!process.stdout.write(`${text}\n`)) await once(process.stdout, 'drain');
}

export function printJson(value: unknown): Promise<void> {
  return print(JSON.stringify(value, null, 2));
}

/** Writes a line that is no part of the result to stderr. */
export function printNote(text: string): void {
  clearProgress();
  process.stderr.write(`${printable(text)}\n`);
}

/** Says what went into `out`: on stdout, unless that is where it went. */
export async function printSummary(text: string, out: string): Promise<void> {
  if (STANDARD_OUTPUT.includes(out)) printNote(text);
  else await print(text);
}

function showProgress(task: string, done: number, total?: number): void {
  if (done === total) return clearProgress();
  if (performance.now() - progressShownAt < PROGRESS_INTERVAL_MS) return;
  progressShownAt = performance.now();
  const line = `${task}: ${done.toLocaleString('en')}${total ? ` of ${total.toLocaleString('en')}` : ''}`;
  if (!process.stderr.isTTY) return printNote(line);
  process.stderr.write(CLEAR_LINE + printable(line));
  progressOnScreen = true;
}

/** Pass this to the library to have its warnings and progress on stderr. */
export const reporting: Required<Reporting> = {
  warn: (message) => printNote(`warning: ${message}`),
  progress: showProgress,
};
