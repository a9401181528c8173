import { UsageError } from '../../errors.js';
import type { EngineModule, IndexTarget } from '../engines.js';
import type { CountedBatch } from '../indexing/counted-batch.js';
import { type Manifest, readManifest } from '../manifest.js';
import { Alias, aliasOf } from './alias.js';
import { sendEntries } from './bulk.js';
import { Cluster } from './cluster.js';
import { RemoteIndex } from './remote-index.js';
import { entriesOf, type Entry } from './schema.js';
import { StatisticsWriter } from './statistics.js';

/** Fills a new index beside the one that answers, and switches to it only when it is known to be whole. */
export const load: EngineModule['write'] = async (batches, target) => {
  const { url = process.env.OPENSEARCH_URL } = target.options;
  if (!url) throw new UsageError('the opensearch engine needs --url, or OPENSEARCH_URL');
  const cluster = new Cluster(url);
  try {
    await replace(batches, target, cluster);
  } finally {
    await cluster.close();
  }
};

async function replace(
  batches: AsyncIterable<CountedBatch>,
  target: IndexTarget,
  cluster: Cluster,
): Promise<void> {
  const { folder, options } = target;
  const alias = new Alias(cluster, await aliasOf(folder));
  const index = new RemoteIndex(cluster, alias.newIndexName());
  const earlier = await settingsIn(folder);
  await alias.create(index.name, options);
  try {
    await fill(index, batches, target);
    await alias.switchTo(index.name);
    await target.commit({ url: cluster.url, index: index.name });
  } finally {
    await tidy(alias, target);
  }
  if (earlier?.index && (earlier.url !== cluster.url || !earlier.index.startsWith(alias.name))) {
    options.warn?.(
      `left the earlier index ${earlier.index} at ${earlier.url}: it was built for another place`,
    );
  }
}

async function fill(
  index: RemoteIndex,
  batches: AsyncIterable<CountedBatch>,
  { data }: IndexTarget,
): Promise<void> {
  const statistics = new StatisticsWriter();
  async function* entries(): AsyncIterable<Entry> {
    for await (const batch of batches) {
      statistics.add(batch);
      yield* entriesOf(batch);
    }
  }
  const count = await sendEntries(index.cluster, index.name, entries());
  await index.seal();
  await index.checkCount(count);
  statistics.write(data);
}

/** Makes the cluster agree with the folder, however the load ended. */
async function tidy(alias: Alias, { folder, options }: IndexTarget): Promise<void> {
  await alias.keepOnly((await settingsIn(folder))?.index).catch((error: Error) => {
    options.warn?.(`an unused index ${alias.name}-… may remain until the next load: ${error.message}`);
  });
}

async function settingsIn(folder: string): Promise<Manifest['settings']> {
  return (await readManifest(folder).catch(() => undefined))?.settings;
}
