import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { readManifest } from '../../../src/retrieve/manifest.js';
import { withScratch } from '../../scratch.js';
import { CACHE, collectionFolder, type CollectionSpec, topicsFile } from './collections.js';
import { measure, quickest, setu, type Cost } from '../support/measure.js';
import { bytesUnder, evictFromCache, filesUnder } from './folders.js';
import { type Job, type SystemName, SYSTEMS } from './systems.js';

interface TrialOptions {
  readonly data: string;
  readonly topics: number;
  readonly repeats: number;
}

interface Searching {
  readonly run: Cost;
  /** Shows that the systems did the same amount of work. */
  readonly runLines: number;
  /** The other language's topics, translation included. */
  readonly crossLingual?: Cost;
  /** One query in a new process, with the index out of the system's cache. */
  readonly coldSearch?: Cost;
}

/** What one system did with one collection. */
export interface Trial {
  readonly collection: CollectionSpec;
  readonly system: SystemName;
  readonly indexing: Cost;
  readonly indexBytes: number;
  readonly storedTextBytes?: number;
  /** Left out for a file per document, where the index is the same as for large files. */
  readonly searching?: Searching;
}

export async function runTrial(
  collection: CollectionSpec,
  system: SystemName,
  options: TrialOptions,
): Promise<Trial> {
  const folder = await collectionFolder(collection, options.data);
  const topics = await topicsFile(collection.language, options.topics, options.data);
  // Every system finds the collection in the cache, not just those that come later.
  for (const file of filesUnder(folder)) readFileSync(file);
  return withScratch(async (scratch) => {
    const job = {
      language: collection.language,
      collection: folder,
      topics,
      index: join(scratch, 'index'),
      run: join(scratch, 'run'),
    };

    const indexing = quickest(SYSTEMS[system].index(job), options.repeats, () =>
      rmSync(job.index, { recursive: true, force: true }),
    );
    return {
      collection,
      system,
      indexing,
      indexBytes: bytesUnder(job.index),
      storedTextBytes:
        system === 'setu' ? (await readManifest(job.index)).data.sections.records?.length : undefined,
      searching: collection.layout === 'large' ? await search(job, system, options) : undefined,
    };
  }, CACHE);
}

async function search(job: Job, system: SystemName, options: TrialOptions): Promise<Searching> {
  const run = quickest(SYSTEMS[system].run(job), options.repeats);
  const runLines = readFileSync(job.run, 'latin1').split('\n').length - 1;
  if (system !== 'setu') return { run, runLines };

  const topics = await topicsFile(job.language === 'en' ? 'hi' : 'en', options.topics, options.data);
  const crossLingual = quickest(SYSTEMS.setu.run({ ...job, topics }), 1);
  const [, query = ''] = readFileSync(job.topics, 'utf8').split(/[\t\n]/);
  evictFromCache(job.index);
  return { run, runLines, crossLingual, coldSearch: measure(setu('search', job.index, query)) };
}
