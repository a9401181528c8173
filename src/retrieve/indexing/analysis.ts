import { setImmediate } from 'node:timers/promises';
import { getOrCreate } from '../../collections.js';
import type { EncodedDocument } from '../../formats/documents/encoded.js';
import type { Analyzer } from '../../text/analyzer.js';
import { wordForm } from '../../text/spelling.js';
import { words } from '../../text/tokens.js';
import type { CountedBatch } from './counted-batch.js';
import { CountingThread } from './counting-thread.js';
import { Numbering } from './growing.js';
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
}

/**
 * Spreads batches over counters, and gathers their answers in the order of the input.
 * Terms are numbered by their first appearance in that order, so the result is the same with any threads.
 */
export class Analysis {
  /** The collection's word forms so far. */
  readonly forms = new Set<string>();
  private readonly terms = new Numbering();
  /** For each counter, the collection's number of each of its terms. */
  private readonly renumberings = new Map<Counter, number[]>();
  private readonly local: TermCounter;
  private readonly threads: CountingThread[] = [];
  private batchCount = 0;

  constructor(
    private readonly analyzer: Analyzer,
    private readonly threadCount: number,
  ) {
    this.local = new TermCounter(analyzer);
  }

  async *count(batches: AsyncIterable<EncodedDocument[]>): AsyncIterable<CountedBatch> {
    const jobs: Job[] = [];
    try {
      for await (const documents of batches) {
        // Lets the workers' answers in, which reading without waiting would not.
        await setImmediate();
        jobs.push(this.start(documents));
        if (jobs.length > BATCHES_PER_THREAD * this.threadCount) yield await this.gather(jobs.shift()!);
      }
      for (const job of jobs) yield await this.gather(job);
    } finally {
      await Promise.all(this.threads.map((thread) => thread.stop()));
    }
  }

  private start(documents: readonly EncodedDocument[]): Job {
    const counter = this.nextCounter();
    const counted = Promise.resolve(counter.count(packRecords(documents)));
    // A failure is met when the job's turn comes, and must not end the process before that.
    counted.catch(() => undefined);
    return { ids: documents.map(({ id }) => id), counter, counted };
  }

  /** The main thread counts the first batch, so a small collection starts no worker. */
  private nextCounter(): Counter {
    if (this.batchCount++ === 0) return this.local;
    if (this.threads.length < this.threadCount) this.threads.push(new CountingThread(this.analyzer.spec));
    const [idlest] = this.threads.toSorted((left, right) => left.backlog - right.backlog);
    // It also relieves busy workers, unless it would first have to analyse all the words that they already know.
    return idlest && (idlest.backlog < LONGEST_BACKLOG || this.analyzer.wordByWord) ? idlest : this.local;
  }

  private async gather({ ids, counter, counted }: Job): Promise<CountedBatch> {
    const { records, counts, newTerms, newWords } = await counted;
    const renumbering = getOrCreate(this.renumberings, counter, () => []);
    for (const term of newTerms) renumbering.push(this.terms.numberOf(term));
    for (const word of newWords) for (const token of words(word)) this.forms.add(wordForm(token));
    this.forms.delete('');
    renumber(counts.terms, renumbering);
    return { ids, records, counts, terms: this.terms.strings };
  }
}

function renumber(terms: Uint32Array, renumbering: readonly number[]): void {
  for (let at = 0; at < terms.length; at++) terms[at] = renumbering[terms[at]!]!;
}
