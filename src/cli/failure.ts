import { CommanderError } from 'commander';
import { getSystemErrorMap } from 'node:util';
import { InputError, UsageError } from '../errors.js';
import { printNote } from './terminal.js';

const EXIT = { success: 0, badInput: 1, wrongCall: 2 };

/** Tells the user what went wrong, and gives the exit code. */
export function explainFailure(error: unknown): number {
  // Commander has already printed its own message, or the help.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.success : EXIT.wrongCall;
  printNote(`setu: ${describe(error)}`);
  return error instanceof UsageError ? EXIT.wrongCall : EXIT.badInput;
}

function describe(error: unknown): string {
  if (error instanceof InputError || error instanceof UsageError) return error.message;
  if (!(error instanceof Error)) return String(error);
  if (process.env.SETU_DEBUG) return error.stack ?? error.message;
  const { errno, path } = error as NodeJS.ErrnoException;
  const systemReason = errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1];
  if (systemReason) return path ? `${path}: ${systemReason}` : systemReason;
  return `unexpected failure: ${error.message} (SETU_DEBUG=1 shows where)`;
}
