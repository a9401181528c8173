import { workerData } from 'node:worker_threads';
import { LocalEngine } from '../scoring/local-engine.js';
import { StoredIndex } from '../storage/stored-index.js';
import { EmbeddedCollection } from './collection.js';
import type { RankingMessage, RankingWorkerData } from './ranking-team.js';

const { folder, dataFile, queries, settings, taken, port } = workerData as RankingWorkerData;
const index = await StoredIndex.open(folder);

if (index.manifest.data.file === dataFile) {
  const engine = new LocalEngine(new EmbeddedCollection(index));
  for (let position; (position = Atomics.add(taken, 0, 1)) < queries.length;) {
    port.postMessage([position, engine.ranking(queries[position]!, settings)] satisfies RankingMessage);
  }
}
index.data.close();
