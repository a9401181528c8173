import { setImmediate } from 'node:timers/promises';
import { getOrCreate } from '../../collections.js';
import type { EncodedDocument } from '../../formats/documents/encoded.js';
import type { Analyzer } from '../../text/analyzer.js';
import type { CountedBatch } from './counted-batch.js';
import { CountingThread } from './counting-thread.js';
import type { Batch } from './intake.js';
import { Numbering } from './numbering.js';
import { packRecords } from './records.js';
import { type Counted, TermCounter } from './term-counter.js';

/** Enough batches to keep a worker busy while the main thread writes a segment. */
const LONGEST_BACKLOG = 6;
/** How far reading may run ahead of the oldest unanswered batch. */
const BATCHES_PER_THREAD = 2 * LONGEST_BACKLOG;

type Counter = TermCounter | CountingThread;

interface Job {
  readonly ids: string[];
  readonly counter: Counter;
  readonly counted: Promise<Counted>;
  isDone: boolean;
}

/**
 * Spreads batches over counters, and gathers their answers in the order of the input.
 * Terms are numbered by their first appearance in that order, so the result is the same with any threads.
 */
export class Analysis {
  /** The collection's word forms so far. */
  readonly forms = new Numbering();
  private readonly terms = new Numbering();
  /** For each counter, the collection's number of each of its terms. */
  private readonly renumberings = new Map<Counter, number[]>();
  private readonly local: TermCounter;
  private readonly threads: CountingThread[] = [];

  constructor(
    private readonly analyzer: Analyzer,
    private readonly threadCount: number,
  ) {
    this.local = new TermCounter(analyzer);
  }

  async *count(batches: AsyncIterable<Batch>): AsyncIterable<CountedBatch> {
    const jobs: Job[] = [];
    try {
      for await (const { documents, isLast } of batches) {
        // Lets the workers' answers in, which reading without waiting would not.
        await setImmediate();
        // A collection of one batch is not worth a worker.
        if (!isLast && this.threads.length < this.threadCount)
          this.threads.push(new CountingThread(this.analyzer.spec));
        jobs.push(this.start(documents));
        while (jobs[0]?.isDone || jobs.length > BATCHES_PER_THREAD * this.threadCount)
          yield await this.gather(jobs.shift()!);
      }
      for (const job of jobs.splice(0)) yield await this.gather(job);
    } finally {
      await Promise.all(this.threads.map((thread) => thread.stop()));
    }
  }

  private start(documents: readonly EncodedDocument[]): Job {
    const counter = this.nextCounter();
    const counted = Promise.resolve(counter.count(packRecords(documents)));
    const job = { ids: documents.map(({ id }) => id), counter, counted, isDone: false };
    // A failure is met when the job's turn comes, and must not end the process before that.
    void Promise.allSettled([counted]).then(() => (job.isDone = true));
    return job;
  }

  private nextCounter(): Counter {
    const [idlest] = this.threads.toSorted((left, right) => left.backlog - right.backlog);
    // The main thread relieves busy workers, unless it would first have to analyse all the words that they know.
    return idlest && (idlest.backlog < LONGEST_BACKLOG || this.analyzer.wordByWord) ? idlest : this.local;
  }

  private async gather({ ids, counter, counted }: Job): Promise<CountedBatch> {
    const { records, counts, newTerms, newForms } = await counted;
    const renumbering = getOrCreate(this.renumberings, counter, () => []);
    this.terms.numbersOf(newTerms).forEach((number) => renumbering.push(number));
    this.forms.numbersOf(newForms);
    // While one counter has done all the work, its numbers are the collection's.
    if (this.renumberings.size > 1) renumber(counts.terms, renumbering);
    return { ids, records, counts, terms: this.terms };
  }
}

function renumber(terms: Uint32Array, renumbering: readonly number[]): void {
  for (let at = 0; at < terms.length; at++) terms[at] = renumbering[terms[at]!]!;
}
