import { cpSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it, onTestFinished, vi } from 'vitest';
import { BackOff } from '../../src/retrieve/opensearch/back-off.js';
import { CONCURRENT_REQUESTS, REQUEST_BYTES } from '../../src/retrieve/opensearch/bulk.js';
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
const NEW = documentsOf({ a: 'river', b: 'river', c: 'river' });
const BUSY = { status: 429, error: { type: 'rejected_execution_exception', reason: 'the queue is full' } };

/** Passes on a bulk request without its first document, and reports `outcome` for that one. */
async function withoutFirst(request, outcome) {
  const body = request.body.toString().split('\n').slice(2).join('\n');
  const items = body ? (await forward({ ...request, body })).body.items : [];
  return { status: 200, body: { items: [{ index: outcome }, ...items] } };
}

async function loadedFolder() {
  const folder = clusterFolder();
  await load(OLD, folder);
  return { folder, ...(await namesOf(folder)) };
}

/** Checks that the load fails, and that the folder and the cluster are as they were. */
async function expectHarmlessFailure(documents, options, message) {
  const { folder, index, alias } = await loadedFolder();
  await expect(load(documents, folder, options)).rejects.toThrow(message);
  expect(await idsFound(await opened(folder), 'river')).toEqual(['old']);
  expect(await indexesUnder(alias)).toEqual({ [index]: [alias] });
}

export function testLoading() {
  it('switches the alias and deletes the earlier index, but no index of anyone else', async () => {
    const { folder, alias } = await loadedFolder();
    const lookalike = `${alias}-0123456789ab`;
    await rest('PUT', lookalike);
    await load(NEW, folder, { shards: 3, replicas: 1 });
    const { index } = await namesOf(folder);
    expect(await indexesUnder(alias)).toEqual({ [index]: [alias], [lookalike]: [] });
    const { settings } = (await rest('GET', alias))[index];
    expect(settings.index).toMatchObject({ number_of_shards: '3', number_of_replicas: '1' });
  });

  it("leaves the original's index alone when a copy of its folder is built again", async () => {
    const { folder, index } = await loadedFolder();
    const [copy, warn] = [clusterFolder(), vi.fn()];
    cpSync(folder, copy, { recursive: true });
    await load(NEW, copy, { warn });
    expect(await idsFound(await opened(folder), 'river')).toEqual(['old']);
    expect(warn).toHaveBeenCalledWith(expect.stringContaining(`left the earlier index ${index}`));
  });

  it('keeps an open engine answering through a new load', async () => {
    const { folder } = await loadedFolder();
    const engine = await opened(folder);
    await load([{ id: 'first', text: 'other words' }, ...NEW], folder);
    const answers = await Promise.all([1, 2, 3].map(() => idsFound(engine, 'river')));
    expect(answers).toEqual(Array(3).fill(['c', 'b', 'a']));
    expect(engine.documentCount).toBe(4);
    await load(NEW, folder, { language: 'hi' });
    await expect(idsFound(engine, 'river')).rejects.toThrow('replaced by one of another kind');
  });

  it('bounds the size and the number of requests under way', async () => {
    const sizes = [];
    let [underWay, most] = [0, 0];
    const url = await proxyFor('_bulk', async (request) => {
      sizes.push(request.body.length);
      most = Math.max(most, ++underWay);
      await sleep(1000);
      return forward(request).finally(() => underWay--);
    });
    expect((await load(bulkyDocuments(250), clusterFolder(), { url })).documentCount).toBe(250);
    expect(sizes.length).toBeGreaterThan(CONCURRENT_REQUESTS);
    expect(Math.max(...sizes)).toBeLessThanOrEqual(REQUEST_BYTES);
    expect(most).toBeLessThanOrEqual(CONCURRENT_REQUESTS);
  });

  it('sends again what got a 429 or no answer, and only that', async () => {
    const answers = [
      () => ({ status: 429, body: BUSY }),
      (request) => forward(request).then(() => undefined),
      (request) => withoutFirst(request, BUSY),
      forward,
    ];
    const sent = [];
    const url = await proxyFor('_bulk', (request) => {
      sent.push(request.body.toString().match(/"_id"/g).length);
      return answers.shift()(request);
    });
    const folder = clusterFolder();
    await load(NEW, folder, { url });
    expect(sent).toEqual([3, 3, 3, 1]);
    expect(await idsFound(await opened(folder), 'river')).toEqual(['c', 'b', 'a']);
  });

  it('gives up on a cluster that stays busy', async () => {
    const pause = vi.spyOn(BackOff.prototype, 'pause').mockResolvedValueOnce(true).mockResolvedValue(false);
    onTestFinished(() => pause.mockRestore());
    const url = await proxyFor('_bulk', (request) => withoutFirst(request, BUSY));
    await expectHarmlessFailure(NEW, { url }, /stayed too busy to take document "a" .*the queue is full/);
  });

  it('names a document that the cluster refuses', () =>
    expectHarmlessFailure(
      [...NEW, { id: 'x'.repeat(40_000), text: 'river' }],
      {},
      /did not take document "x+…" \(.+\)/,
    ));

  it('notices a document that was acknowledged and lost', async () => {
    const url = await proxyFor('_bulk', (request) => withoutFirst(request, { status: 201 }));
    await expectHarmlessFailure(NEW, { url }, 'holds 2 documents instead of 3');
  });

  it('leaves the earlier index when the input turns out bad', () =>
    expectHarmlessFailure([...bulkyDocuments(120), ...NEW, ...NEW], {}, 'a second document has the id "a"'));

  it('moves the alias back when its switch is not confirmed', async () => {
    let switches = 0;
    const url = await proxyFor('_aliases', async (request) => {
      const answer = await forward(request);
      return switches++ === 0 ? { status: 500, body: {} } : answer;
    });
    await expectHarmlessFailure(NEW, { url }, 'answered with status 500');
  });

  it('clears away, at the next load, what a lost connection left', async () => {
    const { folder, alias } = await loadedFolder();
    const warn = vi.fn();
    const url = await proxyFor('', (request) => (request.method === 'PUT' ? forward(request) : undefined));
    await expect(load(NEW, folder, { url, warn })).rejects.toThrow(`${url} cannot be reached`);
    expect(warn).toHaveBeenCalledWith(expect.stringContaining('may remain until the next load'));
    expect(Object.keys(await indexesUnder(alias))).toHaveLength(2);
    await load(NEW, folder, { url: CLUSTER });
    expect(Object.keys(await indexesUnder(alias))).toHaveLength(1);
  });
}
