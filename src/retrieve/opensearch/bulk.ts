import pLimit from 'p-limit';
import { BackOff, TOO_MANY_REQUESTS } from './back-off.js';
import { type Cluster, describeCause } from './cluster.js';
import type { Entry } from './schema.js';

/** A larger document goes in a request of its own. */
export const REQUEST_BYTES = 4 * 1024 * 1024;
export const CONCURRENT_REQUESTS = 3;
/** How long a request waits for a shard that has lost its node. */
const SHARD_WAIT = '20s';

interface Item {
  /** For messages, and so cut short. */
  readonly id: string;
  /** The action and the entry. The action names the `_id`, so sending it twice does no harm. */
  readonly lines: string;
}

/** Sends the entries to an index, and gives their number. No request is under way once it returns or throws. */
export async function sendEntries(
  cluster: Cluster,
  index: string,
  entries: AsyncIterable<Entry>,
): Promise<number> {
  const limit = pLimit(CONCURRENT_REQUESTS);
  const sending: Promise<void>[] = [];
  const failures: unknown[] = [];
  const sendUnlessFailed = async (items: Item[]): Promise<void> => {
    if (failures.length === 0)
      await send(cluster, index, items).catch((error: unknown) => failures.push(error));
  };
  let count = 0;
  try {
    for await (const items of requestsOf(entries)) {
      count += items.length;
      sending.push(limit(sendUnlessFailed, items));
      // Reading waits for the cluster, so that requests do not pile up in memory.
      if (sending.length > 2 * CONCURRENT_REQUESTS) await sending.shift();
      if (failures.length > 0) break;
    }
  } catch (error) {
    failures.push(error);
  }
  await Promise.all(sending);
  if (failures.length > 0) throw failures[0];
  return count;
}

async function* requestsOf(entries: AsyncIterable<Entry>): AsyncIterable<Item[]> {
  let items: Item[] = [];
  let bytes = 0;
  let number = 0;
  for await (const entry of entries) {
    const lines = `{"index":{"_id":"${number++}"}}\n${JSON.stringify(entry)}\n`;
    const size = Buffer.byteLength(lines);
    if (items.length > 0 && bytes + size > REQUEST_BYTES) {
      yield items;
      [items, bytes] = [[], 0];
    }
    items.push({ id: entry.id.replace(/(?<=^.{80}).+/su, '…'), lines });
    bytes += size;
  }
  yield items;
}

/** A bulk request succeeds even when its items fail, so each is checked, and the deferred are sent again. */
async function send(cluster: Cluster, index: string, items: Item[], backOff = new BackOff()): Promise<void> {
  // The client passes a string on as it is, though its types do not say so.
  const body = items.map(({ lines }) => lines).join('') as never;
  const request = { index, body, timeout: SHARD_WAIT, filter_path: 'items.*.status,items.*.error' };
  const answer = await cluster.ask((client) => client.bulk(request), backOff);
  const deferred = items.filter(({ id }, place) => {
    const { status, error } = answer.items?.[place]?.index ?? {};
    if (status === 200 || status === 201) return false;
    if (status === TOO_MANY_REQUESTS) return true;
    throw cluster.failure(
      `did not take document "${id}" (${error ? describeCause(error) : 'no reason given'})`,
    );
  });
  if (deferred.length === 0) return;
  if (await backOff.pause()) return send(cluster, index, deferred, backOff);
  const { error = {} } = answer.items[items.indexOf(deferred[0]!)]!.index!;
  throw cluster.failure(`stayed too busy to take document "${deferred[0]!.id}" (${describeCause(error)})`);
}
