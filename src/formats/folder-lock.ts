import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync, rmSync, statSync, utimes, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { InputError } from '../errors.js';
import { errorCode } from './file-errors.js';

/** Host, process id, the process's start time, a random part. All is in the name, so a lock is never half written. */
const LOCK_NAME = /^\.setu-lock\.(\w*)\.(\d+)\.(\d*)\./;
const HOST = hostname().replace(/\W/g, '_');
const ATTEMPTS = 4;
const HEARTBEAT_MS = 5000;
/** A process on another machine cannot be asked, so its lock holds until it has been silent for this long. */
const SILENCE_MS = 120_000;

/**
 * Makes this the only writer of a folder, and gives the function that lets go. Each writer puts down a file of
 * its own and then looks for rivals, so clearing away a dead writer's file can never remove a live one's.
 */
export async function lockFolder(folder: string): Promise<() => void> {
  const own = ['.setu-lock', HOST, process.pid, startTime(process.pid), randomUUID()].join('.');
  const path = join(folder, own);
  for (let attempt = 1; ; attempt++) {
    writeFileSync(path, '');
    const rival = readdirSync(folder).find((name) => name !== own && isLiveLock(folder, name));
    if (rival === undefined) break;
    rmSync(path);
    if (attempt === ATTEMPTS) {
      const [, host, id] = LOCK_NAME.exec(rival)!;
      const reason = `another setu (process ${id} on ${host}) is writing here; wait for it, or choose another folder`;
      throw new InputError(reason, { file: folder });
    }
    // Two that started together have both stepped back; the first to return wins.
    await setTimeout(Math.random() * 40);
  }
  const heartbeat = setInterval(() => utimes(path, new Date(), new Date(), () => {}), HEARTBEAT_MS).unref();
  return () => {
    clearInterval(heartbeat);
    rmSync(path, { force: true });
  };
}

/** Removes a dead writer's lock on the way. */
function isLiveLock(folder: string, name: string): boolean {
  const [, host, id, started] = LOCK_NAME.exec(name) ?? [];
  if (host === undefined) return false;
  const path = join(folder, name);
  const isLive =
    host === HOST
      ? isRunning(Number(id)) && startTime(Number(id)) === started
      : Date.now() - (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0) < SILENCE_MS;
  if (!isLive) rmSync(path, { force: true });
  return isLive;
}

function isRunning(processId: number): boolean {
  try {
    return process.kill(processId, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

/** Tells a process from a zombie, and from a later one with its id. Empty where there is no /proc. */
function startTime(processId: number): string {
  try {
    const status = readFileSync(`/proc/${processId}/stat`, 'latin1');
    const fields = status.slice(status.lastIndexOf(')') + 2).split(' ');
    return fields[0] === 'Z' ? '' : (fields[19] ?? '');
  } catch {
    return '';
  }
}
