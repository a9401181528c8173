import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { Worker, type WorkerOptions } from 'node:worker_threads';

/** The main thread reads and writes for all, and cannot keep up with more. */
const MOST_USEFUL_THREADS = 4;

export interface ThreadOptions {
  /** How many threads share the work; by default one for each core, up to 4. No result depends on it. */
  readonly threads?: number;
}

/**
 * How many workers should join the main thread.
 * None can when setu runs from its TypeScript sources or from a bundle, where a worker has no module to load.
 */
export function workerCount({
  threads = Math.min(availableParallelism(), MOST_USEFUL_THREADS),
}: ThreadOptions): number {
  return existsSync(new URL('./threads.js', import.meta.url)) ? Math.max(0, threads - 1) : 0;
}

export function startWorker(module: URL, options: WorkerOptions): Worker {
  // The caller's own flags, such as --input-type, may not suit a worker.
  return new Worker(module, { ...options, execArgv: [] });
}
