import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { formatManifest, readManifest } from '../../src/retrieve/manifest.js';
import { aliasOf } from '../../src/retrieve/opensearch/alias.js';
import { expectStoredCollection, opened } from '../retrieve/support.js';
import { ROOT } from '../support/setu.js';
import { CLUSTER, clusterFolder, rest } from './support.js';

/** Puts back in the cluster what a release once sent there, and points a copy of its folder at that. */
async function restored(name) {
  const folder = clusterFolder();
  cpSync(join(ROOT, 'test/stored', name), folder, { recursive: true });
  const read = (file) => readFileSync(join(folder, file), 'utf8');
  const index = `${await aliasOf(folder)}-${'0'.repeat(12)}`;
  expect(await rest('PUT', index, JSON.parse(read('cluster-index.json')))).toMatchObject({
    acknowledged: true,
  });
  await fetch(`${CLUSTER}/${index}/_bulk?refresh=true`, {
    method: 'POST',
    headers: { 'content-type': 'application/x-ndjson' },
    body: read('cluster-documents.ndjson'),
  });
  const manifest = { ...(await readManifest(folder)), settings: { url: CLUSTER, index } };
  writeFileSync(join(folder, 'index.json'), formatManifest(manifest));
  return folder;
}

export function testStored() {
  it('index-1-opensearch still opens and gives the same results', async () => {
    await expectStoredCollection(await opened(await restored('index-1-opensearch')));
  });
}
