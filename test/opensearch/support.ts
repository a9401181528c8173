import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { createServer as createTlsServer } from 'node:https';
import { buffer } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { seededRandom } from '../../src/random.js';
import { buildIndex } from '../../src/retrieve/build.js';
import { readManifest } from '../../src/retrieve/manifest.js';
import { aliasOf } from '../../src/retrieve/opensearch/alias.js';
import { newFolder } from '../retrieve/support.js';
import { MAIN } from '../support/setu.js';

export const CLUSTER = process.env.OPENSEARCH_URL;

const folders = [];

/** A folder for an index that `deleteIndexes` will clear from the cluster. */
export function clusterFolder() {
  const folder = newFolder();
  mkdirSync(folder);
  folders.push(folder);
  return folder;
}

export async function deleteIndexes() {
  const aliases = await Promise.all(folders.splice(0).map(aliasOf));
  if (aliases.length > 0) await rest('DELETE', aliases.map((alias) => `${alias}-*`).join());
}

export function load(documents, folder, options = {}) {
  const cluster = { engine: 'opensearch', url: CLUSTER, shards: 2, replicas: 0 };
  return buildIndex(documents, folder, { language: 'en', ...cluster, ...options });
}

/** A request straight to the cluster. */
export async function rest(method, path, body) {
  const headers = { 'content-type': 'application/json' };
  return (await fetch(`${CLUSTER}/${path}`, { method, headers, body: JSON.stringify(body) })).json();
}

export async function namesOf(folder) {
  const { index } = (await readManifest(folder)).settings;
  return { index, alias: index.slice(0, index.lastIndexOf('-')) };
}

/** Index → its aliases, for every index whose name begins with the alias. */
export async function indexesUnder(alias) {
  const found = Object.entries(await rest('GET', `${alias}-*/_alias`));
  return Object.fromEntries(found.map(([name, { aliases }]) => [name, Object.keys(aliases)]));
}

/** Documents of the words w0, w1 …, of which the first are the most frequent. */
export function randomDocuments(count, { words = 30, longest = 12 } = {}) {
  const random = seededRandom(count);
  const word = () => `w${Math.floor(words * random() ** 2)}`;
  return Array.from({ length: count }, (_, number) => ({
    id: `${['d', 'D', 'क', 'ﬁ', '𝒹'][number % 5]}${number}`,
    text: Array.from({ length: 1 + Math.floor(longest * random()) }, word).join(' '),
  }));
}

/** Documents of 100 kB that are quick to index. */
export function bulkyDocuments(count) {
  return Array.from({ length: count }, (_, number) => ({
    id: `b${number}`,
    text: 'bulky'.padEnd(100_000, '.'),
  }));
}

/**
 * A server on loopback until the test ends; with `tls`, its key and certificate, one for HTTPS.
 * `answer` gives `{ status, body }`; an object is sent as JSON.
 */
export async function serverWith(answer, tls) {
  const server = (tls ? createTlsServer(tls) : createServer()).on('request', async (incoming, response) => {
    const { method, url: path, headers } = incoming;
    const reply = await answer({ method, path, headers, body: await buffer(incoming) });
    if (!reply) return response.destroy();
    const isText = typeof reply.body === 'string';
    response.writeHead(reply.status, { 'content-type': isText ? 'text/html' : 'application/json' });
    response.end(isText ? reply.body : JSON.stringify(reply.body));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = () => new Promise((done) => server.close(done).closeAllConnections());
  onTestFinished(close);
  return { url: `${tls ? 'https' : 'http'}://127.0.0.1:${server.address().port}`, close };
}

export async function forward({ method, path, headers, body }) {
  const content = body.length > 0 && { body, headers: { 'content-type': headers['content-type'] } };
  const response = await fetch(CLUSTER + path, { method, ...content });
  return { status: response.status, body: await response.json() };
}

/** The URL of a proxy to the cluster, where `answer` takes the requests whose path has `part`. */
export async function proxyFor(part, answer) {
  return (await serverWith((request) => (request.path.includes(part) ? answer : forward)(request))).url;
}

/** Runs the command without blocking this process, whose servers it may call. */
export function setuAsync(args, variables = {}) {
  const env = { PATH: process.env.PATH, ...variables };
  return new Promise((resolve) =>
    execFile(process.execPath, [MAIN, ...args], { env }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    ),
  );
}
