import { join } from 'node:path';
import { getOrCreate } from '../collections.js';
import type { NamedRun } from '../evaluate/compare.js';
import { readQrels } from '../formats/qrels.js';
import type { Qrels, ReadOptions, Topic } from '../formats/records.js';
import { checkIds } from '../formats/run.js';
import { readTopics } from '../formats/topics.js';
import type { Reporting } from '../reporting.js';
import type { BuildOptions } from '../retrieve/build.js';
import type { Engine } from '../retrieve/engine.js';
import { DamagedIndexError } from '../retrieve/storage/layout.js';
import { type RunResult, Searcher } from '../translate/searcher.js';
import { matchesWholeWords } from '../translate/steps.js';
import { openCurrentIndex, openRebuiltIndex } from './current-index.js';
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
    for (const job of jobs)
      if (!this.jobs.has(job.id)) this.jobs.set(job.id, await this.finishDespiteDamage(job));
    return jobs.map(({ id }) => this.jobs.get(id)!);
  }

  async close(): Promise<void> {
    for (const engine of this.engines.values()) await engine.close();
  }

  private async finish(job: Job, engine: Engine): Promise<FinishedJob> {
    const { id, name, from, fields, ranker } = job;
    const progress: Reporting['progress'] = (task, done, total) =>
      this.reading.progress?.(`${id}: ${task}`, done, total);
    const searcher = new Searcher(engine, { ...job, ...this.reading, progress });
    const result = await searcher.run(await this.topics(from), {
      from,
      fields,
      ranker,
      depth: this.experiment.depth,
    });
    for (const [topic, hits] of result.run) checkIds(topic, hits);
    return { id, name, ...result };
  }

  /** A large index is checked only as it is read, so its damage may first show in the middle of a job. */
  private async finishDespiteDamage(job: Job): Promise<FinishedJob> {
    const { paths, folder, options } = this.indexFor(job);
    if (!this.engines.has(folder)) this.engines.set(folder, await openCurrentIndex(paths, folder, options));
    try {
      return await this.finish(job, this.engines.get(folder)!);
    } catch (error) {
      if (!(error instanceof DamagedIndexError)) throw error;
      this.reading.warn?.(`${folder}: the index is damaged, and is being built again`);
      await this.engines.get(folder)!.close();
      this.engines.delete(folder);
      this.engines.set(folder, await openRebuiltIndex(paths, folder, options));
      return this.finish(job, this.engines.get(folder)!);
    }
  }

  private indexFor({ to: language, preset }: Job): {
    paths: string[];
    folder: string;
    options: BuildOptions;
  } {
    const { collections, engine, url } = this.experiment;
    const profile = matchesWholeWords(preset) ? 'text' : (this.experiment.profile ?? 'text');
    return {
      paths: collections[language]!,
      folder: join(this.folder, 'indexes', profile === 'text' ? language : `${language}-${profile}`),
      options: { ...this.reading, language, profile, engine, url },
    };
  }
}
