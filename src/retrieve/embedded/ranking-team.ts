import { MessageChannel, type MessagePort, receiveMessageOnPort, type Worker } from 'node:worker_threads';
import type { RankSettings } from '../rankers.js';
import type { Ranking } from '../scoring/top-documents.js';
import type { StructuredQuery } from '../structured-query.js';
import { startWorker } from '../threads.js';

export interface RankingJob {
  readonly folder: string;
  /** Tells a worker whether the folder still holds the index that the main thread has open. */
  readonly dataFile: string;
  readonly queries: readonly StructuredQuery[];
  readonly settings: RankSettings;
}

export interface RankingWorkerData extends RankingJob {
  /** Shared by all threads: how many queries have been taken. */
  readonly taken: Int32Array;
  readonly port: MessagePort;
}

export type RankingMessage = [position: number, ranking: Ranking];

/**
 * Workers that take queries from the same list as the main thread. The main thread never waits for them:
 * what they have not delivered by the end it ranks itself, so a worker's failure costs only time.
 */
export class RankingTeam {
  private readonly taken = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  private readonly members: { worker: Worker; port: MessagePort }[];
  private readonly ready = new Map<number, Ranking>();

  constructor(
    private readonly job: RankingJob,
    workers: number,
  ) {
    this.members = Array.from({ length: workers }, () => {
      const { port1, port2 } = new MessageChannel();
      const workerData: RankingWorkerData = { ...job, taken: this.taken, port: port2 };
      const worker = startWorker(new URL('./ranking-worker.js', import.meta.url), {
        workerData,
        transferList: [port2],
      });
      return { worker: worker.on('error', () => undefined), port: port1 };
    });
  }

  /** In the order of the queries. `rank` does the main thread's share. */
  *rankings(rank: (query: StructuredQuery) => Ranking): Iterable<Ranking> {
    const { queries } = this.job;
    for (let wanted = 0; wanted < queries.length; wanted++) {
      while (!this.isReady(wanted)) {
        const next = Atomics.add(this.taken, 0, 1);
        const position = next < queries.length ? next : wanted;
        this.ready.set(position, rank(queries[position]!));
      }
      yield this.ready.get(wanted)!;
      this.ready.delete(wanted);
    }
  }

  async stop(): Promise<void> {
    for (const { port } of this.members) port.close();
    await Promise.all(this.members.map(({ worker }) => worker.terminate()));
  }

  private isReady(position: number): boolean {
    for (const { port } of this.members) {
      for (let received; (received = receiveMessageOnPort(port));)
        this.ready.set(...(received.message as RankingMessage));
    }
    return this.ready.has(position);
  }
}
