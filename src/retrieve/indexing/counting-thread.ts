import type { Worker } from 'node:worker_threads';
import type { AnalyzerSpec } from '../../text/analyzer.js';
import { startWorker } from '../threads.js';
import type { Records } from './records.js';
import type { Counted } from './term-counter.js';

/** A `TermCounter` in a worker thread. It answers in the order asked. */
export class CountingThread {
  private readonly worker: Worker;
  private readonly waiting: { resolve(counted: Counted): void; reject(error: Error): void }[] = [];
  private failure: Error | undefined;

  constructor(analyzer: AnalyzerSpec) {
    this.worker = startWorker(new URL('./counting-worker.js', import.meta.url), { workerData: analyzer });
    this.worker.on('message', (counted: Counted) => this.waiting.shift()?.resolve(counted));
    this.worker.on('error', (error) => {
      this.failure = error;
      for (const request of this.waiting.splice(0)) request.reject(error);
    });
  }

  /** How many batches it has yet to answer. */
  get backlog(): number {
    return this.waiting.length;
  }

  /** The records' memory moves to the thread, and comes back with the answer. */
  count(records: Records): Promise<Counted> {
    return new Promise((resolve, reject) => {
      if (this.failure) return reject(this.failure);
      this.waiting.push({ resolve, reject });
      this.worker.postMessage(records, [records.bytes.buffer]);
    });
  }

  async stop(): Promise<void> {
    await this.worker.terminate();
  }
}
