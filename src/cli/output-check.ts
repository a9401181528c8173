import type { Command } from 'commander';
import { statSync, type Stats } from 'node:fs';
import { join } from 'node:path';
import { InputError, UsageError } from '../errors.js';
import { MANIFEST_FILE } from '../retrieve/manifest.js';

/** Refuses, before any work is done, an `--out` that cannot be written or would replace one of the inputs. */
export function checkOutput(command: Command): void {
  const { out } = command.opts<{ out?: string }>();
  if (out === undefined) return;
  const isFolder = command.options.some(({ flags }) => flags === '--out <folder>');
  if (out === '' || (isFolder && out === '-'))
    throw new UsageError(`--out needs the name of a ${isFolder ? 'folder' : 'file'}`);
  if (!isFolder && out !== '-') checkOutputFile(out, inputPaths(command));
}

function checkOutputFile(out: string, inputs: readonly string[]): void {
  const existing = statOf(out);
  if (existing?.isDirectory()) throw new InputError('this is a folder; --out needs a file', { file: out });
  if (!existing?.isFile()) return;
  const isOutput = (path: string): boolean => {
    const input = statOf(path);
    return input?.ino === existing.ino && input.dev === existing.dev;
  };
  if (inputs.some(isOutput))
    throw new UsageError(`--out would replace ${out}, which this command reads; choose another name`);
}

/** The arguments, the manifests of those that are indexes, and the values of the flags that name files. */
function inputPaths(command: Command): string[] {
  const values = command.options
    .filter(({ long, flags }) => long !== '--out' && /<.*(file|spec)/.test(flags))
    .flatMap((option) => (command.getOptionValue(option.attributeName()) ?? []) as string | string[]);
  return [
    ...command.args.flatMap((path) => [path, join(path, MANIFEST_FILE)]),
    ...values.flatMap((value) => [value, value.replace(/^(table:|[^=]+=)/, '')]),
  ];
}

/** A path that cannot be looked at is left for its reader or writer to explain. */
function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}
