import { join } from 'node:path';
import { getOrCreate } from '../collections.js';
import type { NamedRun } from '../evaluate/compare.js';
import { readQrels } from '../formats/qrels.js';
import type { Qrels, ReadOptions, Topic } from '../formats/records.js';
import { readTopics } from '../formats/topics.js';
import type { Reporting } from '../reporting.js';
import type { Engine } from '../retrieve/engine.js';
import { type RunResult, Searcher } from '../translate/searcher.js';
import { matchesWholeWords } from '../translate/steps.js';
import { openCurrentIndex } from './current-index.js';
import type { Job } from './plan.js';
import type { Experiment } from './schema.js';

export interface FinishedJob extends RunResult, NamedRun {
  readonly id: string;
}

/** An experiment's topics, judgments, indexes and runs, each read or made once. */
export class Workbench {
  readonly reading: ReadOptions;
  private readonly topicSets = new Map<string, Promise<Topic[]>>();
  private readonly judgments = new Map<string, Promise<Qrels>>();
  private readonly engines = new Map<string, Engine>();
  private readonly jobs = new Map<string, FinishedJob>();

  constructor(
    readonly experiment: Experiment,
    private readonly folder: string,
    reporting: Reporting,
  ) {
    this.reading = { ...reporting, encoding: experiment.encoding };
  }

  get finishedJobs(): FinishedJob[] {
    return [...this.jobs.values()];
  }

  topics(language: string): Promise<Topic[]> {
    return getOrCreate(this.topicSets, language, () =>
      readTopics(this.experiment.topics[language]!, this.reading),
    );
  }

  qrels(collectionLanguage: string): Promise<Qrels> {
    const { qrels } = this.experiment;
    const file = typeof qrels === 'string' ? qrels : qrels[collectionLanguage]!;
    return getOrCreate(this.judgments, file, () => readQrels(file, this.reading));
  }

  /** One after another: each job keeps the processor busy by itself. */
  async finishAll(jobs: readonly Job[]): Promise<FinishedJob[]> {
    for (const job of jobs) if (!this.jobs.has(job.id)) this.jobs.set(job.id, await this.finish(job));
    return jobs.map(({ id }) => this.jobs.get(id)!);
  }

  async close(): Promise<void> {
    for (const engine of this.engines.values()) await engine.close();
  }

  private async finish(job: Job): Promise<FinishedJob> {
    const { id, name, from, fields, ranker } = job;
    const progress: Reporting['progress'] = (task, done, total) =>
      this.reading.progress?.(`${id}: ${task}`, done, total);
    const searcher = new Searcher(await this.engineFor(job), { ...job, ...this.reading, progress });
    const result = await searcher.run(await this.topics(from), {
      from,
      fields,
      ranker,
      depth: this.experiment.depth,
    });
    return { id, name, ...result };
  }

  private async engineFor({ to: language, preset }: Job): Promise<Engine> {
    const { collections, engine, url } = this.experiment;
    const profile = matchesWholeWords(preset) ? 'text' : (this.experiment.profile ?? 'text');
    const folder = join(this.folder, 'indexes', profile === 'text' ? language : `${language}-${profile}`);
    if (!this.engines.has(folder)) {
      this.engines.set(
        folder,
        await openCurrentIndex(collections[language]!, folder, {
          ...this.reading,
          language,
          profile,
          engine,
          url,
        }),
      );
    }
    return this.engines.get(folder)!;
  }
}
