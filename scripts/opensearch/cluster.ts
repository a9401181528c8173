import { once } from 'node:events';
import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { UsageError } from '../../src/errors.js';
import { readManifest } from '../../src/retrieve/manifest.js';
import { CACHE } from './jars.js';
import { NodeProcess } from './node-process.js';

const LOOPBACK = '127.0.0.1';
const FOLDER = join(CACHE, 'cluster');
const PORTS_FILE = join(FOLDER, 'ports.json');
const START_SECONDS = 240;

/** Two managers would need each other for a majority, so one manages alone and the other is free to stop. */
const ROLES = { first: 'cluster_manager,data', second: 'data' };
export type NodeName = keyof typeof ROLES;
export const NODE_NAMES = Object.keys(ROLES) as NodeName[];

type Ports = Record<NodeName, { http: number; transport: number }>;

const processOf = (name: NodeName): NodeProcess => new NodeProcess(join(FOLDER, name));
const urlOf = (ports: Ports): string => `http://${LOOPBACK}:${ports.first.http}`;

/** Starts the nodes that are not running, waits until both have joined, and gives the first one's URL. */
export async function startCluster(): Promise<string> {
  const ports = (await portsInUse()) ?? (await newCluster());
  try {
    for (const name of NODE_NAMES) await processOf(name).start(settingsOf(name, ports));
    await waitUntilFormed(urlOf(ports));
  } catch (error) {
    for (const name of NODE_NAMES) await stopNode(name);
    throw error;
  }
  return urlOf(ports);
}

/** The node keeps its data, and `startCluster` brings it back. */
export function stopNode(name: NodeName): Promise<void> {
  return processOf(name).stop();
}

/** Stops both nodes and deletes their data. */
export async function stopCluster(): Promise<void> {
  for (const name of NODE_NAMES) await stopNode(name);
  await rm(FOLDER, { recursive: true, force: true });
}

/** Undefined unless a node is running. */
export async function clusterUrl(): Promise<string | undefined> {
  const ports = await portsInUse();
  return ports && urlOf(ports);
}

/** Tests and suites fill a cluster with indexes, so they never run against one on another machine. */
export function requireLoopback(url: string): void {
  if (URL.canParse(url) && new URL(url).hostname === LOOPBACK) return;
  throw new UsageError(`OPENSEARCH_URL must name a test cluster on ${LOOPBACK}; see docs/opensearch.md`);
}

async function portsInUse(): Promise<Ports | undefined> {
  const ids = await Promise.all(NODE_NAMES.map((name) => processOf(name).runningId()));
  return ids.some(Boolean) ? (JSON.parse(await readFile(PORTS_FILE, 'utf8')) as Ports) : undefined;
}

/** Takes free ports, so that the cluster cannot be confused with another on this machine. */
async function newCluster(): Promise<Ports> {
  const servers = Array.from({ length: 4 }, () => createServer().listen(0, LOOPBACK));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const free = servers.map((server) => (server.address() as AddressInfo).port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  const ports = {
    first: { http: free[0]!, transport: free[1]! },
    second: { http: free[2]!, transport: free[3]! },
  };
  await stopCluster();
  await mkdir(FOLDER, { recursive: true });
  await writeFile(PORTS_FILE, JSON.stringify(ports));
  return ports;
}

function settingsOf(name: NodeName, ports: Ports): Record<string, string | number | boolean> {
  return {
    'cluster.name': 'setu-test',
    'logger.level': 'INFO',
    'node.name': name,
    'node.roles': ROLES[name],
    'network.host': LOOPBACK,
    'http.port': ports[name].http,
    'transport.port': ports[name].transport,
    'discovery.seed_hosts': `${LOOPBACK}:${ports.first.transport}`,
    'cluster.initial_cluster_manager_nodes': 'first',
    // A developer's disk may well be fuller than a server's should be.
    'cluster.routing.allocation.disk.threshold_enabled': false,
    // The serial collector lets a heap fill with garbage, which this breaker would take for a shortage.
    'indices.breaker.total.use_real_memory': false,
  };
}

async function waitUntilFormed(url: string): Promise<void> {
  const health = `${url}/_cluster/health?wait_for_nodes=2&wait_for_status=yellow&timeout=1s`;
  for (const deadline = Date.now() + 1000 * START_SECONDS; Date.now() < deadline; await sleep(250)) {
    for (const node of NODE_NAMES.map(processOf)) {
      if (!(await node.runningId())) throw new Error(`a node ended as it started; see ${node.logFile}`);
    }
    const response = await fetch(health, { signal: AbortSignal.timeout(5000) }).catch(() => undefined);
    if (response?.ok) return;
  }
  throw new Error(`the cluster did not form in ${START_SECONDS} s; see the logs under ${FOLDER}`);
}

/** The cluster that measurements load their indexes into. */
export function testClusterUrl(): string {
  const url = process.env.OPENSEARCH_URL;
  if (!url) throw new UsageError('this needs a cluster: set OPENSEARCH_URL as docs/opensearch.md shows.');
  requireLoopback(url);
  return url;
}

/** Deletes from its cluster what an index folder put there, if anything. */
export async function deleteLoad(folder: string): Promise<void> {
  const { settings } = await readManifest(folder);
  if (settings) await fetch(`${settings.url}/${settings.index}`, { method: 'DELETE' });
}
