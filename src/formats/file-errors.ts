import { getSystemErrorMap } from 'node:util';
import { InputError } from '../errors.js';

const REASONS: Record<string, string> = {
  ENOENT: 'no such file',
  EISDIR: 'this is a folder; a file is needed',
  ENOTDIR: 'a part of this path is a file, not a folder',
  EEXIST: 'a file stands where a folder is needed',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
};

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Turns a failure of the file system or of gzip into an InputError. Other errors pass as they are. */
export function asFileError(error: unknown, file: string): unknown {
  const code = errorCode(error) ?? '';
  if (code.startsWith('Z_')) return new InputError('the gzip data is damaged or cut short', { file });
  const errno = (error as NodeJS.ErrnoException | undefined)?.errno;
  const reason = errno === undefined ? undefined : (REASONS[code] ?? getSystemErrorMap().get(errno)?.[1]);
  return reason ? new InputError(reason, { file }) : error;
}

/** `what` completes "the limit of 64 MiB for …". */
export function tooLarge(what: string, limitBytes: number, file: string, line?: number): InputError {
  const limit = (limitBytes / 2 ** 20).toLocaleString('en');
  return new InputError(`over the limit of ${limit} MiB for ${what}`, { file, line });
}
