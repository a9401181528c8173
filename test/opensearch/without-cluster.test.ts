import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { InputError, UsageError } from '../../src/errors.js';
import { buildIndex } from '../../src/retrieve/build.js';
import { formatManifest, MANIFEST_FILE } from '../../src/retrieve/manifest.js';
import { openIndex } from '../../src/retrieve/open.js';
import { BackOff } from '../../src/retrieve/opensearch/back-off.js';
import { documentsOf, idsFound, newFolder, opened } from '../retrieve/support.js';
import { load, serverWith } from './support.js';

vi.mock('node:timers/promises', async (original) => ({ ...(await original()), setTimeout: vi.fn() }));
afterEach(() => vi.unstubAllEnvs());

const DOCUMENTS = documentsOf({ a: 'river' });
const failureOf = (options) => load(DOCUMENTS, newFolder(), options).catch((error) => error);

describe('the address of a cluster', () => {
  it.each([
    (host) => `http://admin:hunter2@${host}`,
    (host) => `http://hunter2@${host}`,
    (host) => `admin:hunter2@${host}`,
    (host) => `http://${host}/?token=hunter2`,
  ])('is refused, unused and unrepeated, if it holds a secret (%#)', async (withSecret) => {
    const answer = vi.fn();
    const { host } = new URL((await serverWith(answer)).url);
    const error = await failureOf({ url: withSecret(host) });
    expect(error).toBeInstanceOf(UsageError);
    expect(error.message).not.toContain('hunter2');
    expect(answer).not.toHaveBeenCalled();
  });

  it('comes from the environment if it is not given, and has no default', async () => {
    const { url } = await serverWith(() => ({ status: 404, body: 'Not here' }));
    vi.stubEnv('OPENSEARCH_URL', url);
    expect((await failureOf({ url: undefined })).message).toBe(
      `OpenSearch at ${url} answered with status 404`,
    );
    vi.stubEnv('OPENSEARCH_URL', '');
    expect((await failureOf({ url: undefined })).message).toContain('needs --url');
  });

  it('is not ignored by another engine', async () => {
    expect((await failureOf({ engine: 'embedded' })).message).toContain('go with --engine opensearch');
  });

  it('needs both halves of an account', async () => {
    vi.stubEnv('OPENSEARCH_USERNAME', 'reader');
    vi.stubEnv('OPENSEARCH_PASSWORD', '');
    expect((await failureOf(await serverWith(vi.fn()))).message).toContain('set both');
  });
});

describe('a server that is no working cluster', () => {
  it('leaves the earlier index answering when it refuses the connection', async () => {
    const { url, close } = await serverWith(vi.fn());
    await close();
    const folder = newFolder();
    await buildIndex(DOCUMENTS, folder, { language: 'en' });
    await expect(load(DOCUMENTS, folder, { url })).rejects.toThrow(/cannot be reached \(.*ECONNREFUSED/);
    expect(await idsFound(await opened(folder), 'river')).toEqual(['a']);
  });

  it.each([
    [{ status: 200, body: '<h1>Welcome</h1>' }, 'not JSON'],
    [{ status: 200, body: { hello: 'world' } }, 'did not take document "a"'],
    [{ status: 400, body: { error: 'no handler found' } }, 'status 400 (no handler found)'],
    [{ status: 429, body: { error: { type: 'busy' } } }, 'status 429 (busy)'],
    [{ status: 500, body: { error: { reason: 'clear\u001b[2Jscreen' } } }, '(clear [2Jscreen)'],
  ])('gives a plain error for %j', async (answer, message) => {
    const error = await failureOf(await serverWith(() => answer));
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toContain(message);
  });
});

it('asks nothing for a folder that names an index that cannot be ours', async () => {
  const answer = vi.fn();
  const { url } = await serverWith(answer);
  const folder = newFolder();
  const manifest = await buildIndex(DOCUMENTS, folder, { language: 'en' });
  const altered = { ...manifest, engine: 'opensearch', settings: { url, index: '*' } };
  writeFileSync(join(folder, MANIFEST_FILE), formatManifest(altered));
  await expect(openIndex(folder)).rejects.toThrow('the index is damaged');
  expect(answer).not.toHaveBeenCalled();
});

it('backs off for longer each time, and gives up within two minutes', async () => {
  sleep.mockClear();
  const backOff = new BackOff();
  while (await backOff.pause());
  const pauses = sleep.mock.calls.map(([milliseconds]) => milliseconds);
  expect(pauses).toEqual(pauses.toSorted((left, right) => left - right));
  const total = pauses.reduce((left, right) => left + right);
  expect(total).toBeGreaterThan(50_000);
  expect(total).toBeLessThan(120_000);
});
