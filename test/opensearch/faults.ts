import { expect, it, onTestFinished } from 'vitest';
import { clusterUrl, startCluster, stopNode } from '../../scripts/opensearch/cluster.js';
import { openIndex } from '../../src/retrieve/open.js';
import { documentsOf, idsFound, opened } from '../retrieve/support.js';
import {
  bulkyDocuments,
  CLUSTER,
  clusterFolder,
  forward,
  indexesUnder,
  load,
  namesOf,
  proxyFor,
  rest,
} from './support.js';

const OLD = documentsOf({ old: 'river' });
const NODE_RESTART_MS = 600_000;

const untilEveryCopyIsPlaced = () => rest('GET', '_cluster/health?wait_for_status=green&timeout=90s');

export function testFaults() {
  it.each([
    [{ timed_out: true }, 'ran out of time'],
    [
      { _shards: { total: 2, successful: 1, failures: [{ reason: { type: 'broken', reason: 'disk' } }] } },
      'only 1 of 2 shards (broken: disk)',
    ],
  ])('refuses a partial answer: %j', async (change, message) => {
    let fault = {};
    const url = await proxyFor('_search', async (request) => ({
      status: 200,
      body: { ...(await forward(request)).body, ...fault },
    }));
    const folder = clusterFolder();
    await load(OLD, folder, { url });
    const engine = await opened(folder);
    fault = change;
    await expect(idsFound(engine, 'river')).rejects.toThrow(message);
    await expect(engine.cooccurrences([['river']])).rejects.toThrow(message);
    await expect(engine.documents(['old'])).rejects.toThrow(message);
  });

  it('notices an index that was changed or deleted in the cluster', async () => {
    const folder = clusterFolder();
    await load(OLD, folder);
    const { index } = await namesOf(folder);
    const engine = await opened(folder);
    expect((await rest('DELETE', `${index}/_doc/0`)).status).toBe(403);
    await rest('PUT', `${index}/_settings`, { 'blocks.write': false });
    await rest('DELETE', `${index}/_doc/0?refresh`);
    await expect(engine.documents(['old'])).rejects.toThrow('has lost a document');
    await expect(openIndex(folder)).rejects.toThrow('holds 0 documents instead of 1');
    await rest('DELETE', index);
    await expect(openIndex(folder)).rejects.toThrow('no longer has this index');
  });

  it(
    'ends in a whole index or a clear error when a node stops during a load',
    { timeout: NODE_RESTART_MS },
    async ({ skip }) => {
      if ((await clusterUrl()) !== CLUSTER)
        skip('only a node that scripts/opensearch started may be stopped');
      onTestFinished(startCluster, NODE_RESTART_MS);
      const [replicated, replaced, bare] = [clusterFolder(), clusterFolder(), clusterFolder()];
      await load(OLD, replaced, { replicas: 1 });
      await load(OLD, bare, { shards: 4 });
      const earlier = await namesOf(replaced);

      // Both loads have sent a part of their documents when the node stops, and have the rest still to send.
      const documents = bulkyDocuments(200);
      let arrived = 0;
      let release;
      const stopped = new Promise((resolve) => (release = resolve));
      async function* interrupted() {
        await untilEveryCopyIsPlaced();
        yield* documents.slice(0, 120);
        if (++arrived === 2) release(stopNode('second'));
        await stopped;
        yield* documents.slice(120);
      }
      const [withReplica, without] = await Promise.allSettled([
        load(interrupted(), replicated, { replicas: 1, threads: 1 }),
        load(interrupted(), replaced, { shards: 4, threads: 1 }),
      ]);

      expect(withReplica).toMatchObject({ status: 'fulfilled' });
      expect(await idsFound(await opened(replicated), 'bulky')).toHaveLength(200);
      expect(without.reason.message).toMatch(/did not take document "b\d+" \(unavailable_shards_exception/);
      expect(await idsFound(await opened(replaced), 'river')).toEqual(['old']);
      expect(await indexesUnder(earlier.alias)).toEqual({ [earlier.index]: [earlier.alias] });
      await expect(openIndex(bare)).rejects.toThrow(/answered from only \d of 4 shards/);

      await startCluster();
      expect(await idsFound(await opened(bare), 'river')).toEqual(['old']);
    },
  );
}
