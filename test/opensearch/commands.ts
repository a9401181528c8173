import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { fileWith, folderWith } from '../support/files.js';
import { ROOT } from '../support/setu.js';
import { CLUSTER, clusterFolder, forward, namesOf, rest, serverWith, setuAsync } from './support.js';

const NEWS = [join(ROOT, 'corpora/news/hi.sgml'), '--lang', 'hi'];
const SONGS = [join(ROOT, 'corpora/songs'), '--lang', 'hi', '--profile', 'lyrics'];
const ENGINE = ['--engine', 'opensearch', '--shards', '2', '--replicas', '0'];
const ACCOUNT = { OPENSEARCH_USERNAME: 'reader', OPENSEARCH_PASSWORD: 'open sesame' };
const TOKEN = btoa('reader:open sesame');

/** What `index`, `search` and `run` give. */
async function outputs(documents, topics, query) {
  const [folder, run] = [clusterFolder(), join(folderWith(), 'run')];
  const printed = [
    await setuAsync(['index', ...documents, '--out', folder]),
    await setuAsync(['search', folder, query, '--explain']),
    await setuAsync(['run', folder, '--topics', join(ROOT, 'queries', topics), '--out', run]),
  ];
  expect(printed).toMatchObject(Array(3).fill({ status: 0 }));
  return [...printed.map(({ stdout }) => stdout), readFileSync(run, 'utf8')];
}

export function testCommands() {
  it.each([
    ['news across languages', NEWS, 'news.en.txt', 'floods in the river'],
    ['lyrics', SONGS, 'songs.tsv', 'chand ki raat'],
  ])('print what they print on the embedded engine: %s', async (_, documents, topics, query) => {
    const expected = await outputs(documents, topics, query);
    expect(expected[1]).toMatch(/^1\. /m);
    expect(await outputs([...documents, ...ENGINE, '--url', CLUSTER], topics, query)).toEqual(expected);
  });

  it('run an experiment as on the embedded engine', async () => {
    const files = {
      collections: { en: join(ROOT, 'corpora/news/en.sgml') },
      topics: { en: join(ROOT, 'queries/news.en.txt'), hi: join(ROOT, 'queries/news.hi.txt') },
      qrels: join(ROOT, 'qrels/news.txt'),
      systems: ['full'],
    };
    const runsIn = async (out, engine) => {
      const file = fileWith('experiment.yaml', JSON.stringify({ ...files, ...engine }));
      expect(await setuAsync(['experiment', file, '--out', out])).toMatchObject({ status: 0 });
      return readdirSync(join(out, 'runs')).map((name) => readFileSync(join(out, 'runs', name), 'utf8'));
    };
    const out = folderWith();
    const runs = await runsIn(out, { engine: 'opensearch', url: CLUSTER });
    const { index } = await namesOf(join(out, 'indexes/en'));
    expect(await rest('DELETE', index)).toEqual({ acknowledged: true });
    expect(runs).toHaveLength(2);
    expect(runs).toEqual(await runsIn(folderWith(), {}));
  });

  it('speak TLS, and send nothing to a cluster whose certificate is not trusted', async () => {
    const folder = folderWith();
    const subject = '-subj /CN=cluster -addext subjectAltName=IP:127.0.0.1';
    const call = `req -x509 -newkey rsa:2048 -nodes -keyout key -out cert ${subject}`;
    execFileSync('openssl', call.split(' '), { cwd: folder, stdio: 'ignore' });
    const [key, cert] = ['key', 'cert'].map((name) => readFileSync(join(folder, name)));
    const received = [];
    const { url } = await serverWith(
      (request) => {
        received.push(request.headers.authorization);
        return forward(request);
      },
      { key, cert },
    );
    const index = (variables) =>
      setuAsync(['index', ...NEWS, ...ENGINE, '--out', clusterFolder()], {
        ...ACCOUNT,
        OPENSEARCH_URL: url,
        ...variables,
      });
    expect(await index({})).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/self.signed certificate/),
    });
    expect(received).toEqual([]);
    expect(await index({ NODE_EXTRA_CA_CERTS: join(folder, 'cert') })).toMatchObject({ status: 0 });
    expect(new Set(received)).toEqual(new Set([`Basic ${TOKEN}`]));
  });

  it('send credentials only to OPENSEARCH_URL, and neither store nor print them', async () => {
    const received = new Set();
    const { url } = await serverWith((request) => {
      received.add(request.headers.authorization);
      return request.headers.authorization === `Basic ${TOKEN}`
        ? forward(request)
        : { status: 401, body: 'No' };
    });
    const folder = clusterFolder();
    const index = (variables) =>
      setuAsync(['index', ...NEWS, ...ENGINE, '--url', url, '--out', folder], { ...ACCOUNT, ...variables });
    expect((await index({})).stderr).toContain('wants credentials');
    expect([...received]).toEqual([undefined]);
    const built = await index({ OPENSEARCH_URL: url, DEBUG: '*' });
    expect(built.status).toBe(0);
    const files = readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'));
    for (const secret of ['open sesame', TOKEN])
      expect([built.stdout, built.stderr, ...files].join()).not.toContain(secret);

    const search = (variables) => setuAsync(['search', folder, 'नदी'], { ...ACCOUNT, ...variables });
    received.clear();
    expect((await search({})).stderr).toContain('wants credentials; if you trust it, set OPENSEARCH_URL');
    expect((await search({ OPENSEARCH_URL: CLUSTER })).status).toBe(1);
    expect([...received]).toEqual([undefined]);
    expect((await search({ OPENSEARCH_URL: `${url}/` })).status).toBe(0);
    expect((await search({ OPENSEARCH_URL: url, OPENSEARCH_PASSWORD: 'wrong' })).stderr).toBe(
      `setu: OpenSearch at ${url} refused OPENSEARCH_USERNAME and OPENSEARCH_PASSWORD\n`,
    );
  });
}
