import { createHash, randomBytes } from 'node:crypto';
import { realpath } from 'node:fs/promises';
import { hostname } from 'node:os';
import { basename } from 'node:path';
import type { BuildOptions } from '../build.js';
import type { Cluster } from './cluster.js';
import { MAPPINGS } from './schema.js';

/** The alias, and then a tag for one load. */
export const INDEX_NAME = /^setu-[a-z0-9-]*-[0-9a-f]{12}-[0-9a-f]{12}$/;

const LARGEST_JAVA_INTEGER = 2 ** 31 - 1;

/**
 * A folder's name in a cluster. It comes from where the folder is, and not from what it holds:
 * building over a copy of someone's folder must not replace their index.
 */
export async function aliasOf(folder: string): Promise<string> {
  const path = await realpath(folder);
  const label = basename(path)
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, '-')
    .slice(0, 40);
  const place = createHash('sha256').update(`${hostname()}:${path}`).digest('hex').slice(0, 12);
  return `setu-${label}-${place}`;
}

/** An alias, and the indexes that were made under its name. */
export class Alias {
  constructor(
    private readonly cluster: Cluster,
    readonly name: string,
  ) {}

  newIndexName(): string {
    return `${this.name}-${randomBytes(6).toString('hex')}`;
  }

  async create(index: string, { shards, replicas }: BuildOptions): Promise<void> {
    const settings = {
      number_of_shards: shards,
      number_of_replicas: replicas,
      // Nobody searches until the load is over, and nobody writes after it.
      refresh_interval: '-1',
      max_result_window: LARGEST_JAVA_INTEGER,
    };
    const mappings = { ...MAPPINGS, _meta: { setu_alias: this.name } };
    await this.cluster.ask((client) => client.indices.create({ index, body: { settings, mappings } }));
  }

  /** Moves the alias in one step. */
  async switchTo(index: string): Promise<void> {
    const alias = this.name;
    const others = (await this.indexes()).filter(({ name, isCurrent }) => isCurrent && name !== index);
    const actions = [
      { add: { index, alias } },
      ...others.map(({ name }) => ({ remove: { index: name, alias } })),
    ];
    await this.cluster.ask((client) => client.indices.updateAliases({ body: { actions } }));
  }

  /** Leaves one index: the one named, or else the one with the alias. The others were replaced or failed to load. */
  async keepOnly(wanted: string | undefined): Promise<void> {
    const indexes = await this.indexes();
    const kept = indexes.find(({ name }) => name === wanted) ?? indexes.find(({ isCurrent }) => isCurrent);
    if (kept && !kept.isCurrent) await this.switchTo(kept.name);
    for (const { name: index } of indexes.filter((each) => each !== kept)) {
      await this.cluster.ask((client) => client.indices.delete({ index, ignore_unavailable: true }));
    }
  }

  /** An index is ours by the mark that `create` gave it, not by its name alone. */
  private async indexes(): Promise<{ name: string; isCurrent: boolean }[]> {
    const found = await this.cluster.ask((client) => client.indices.get({ index: `${this.name}-*` }));
    return Object.entries(found)
      .filter(([name, { mappings }]) => INDEX_NAME.test(name) && mappings?._meta?.setu_alias === this.name)
      .map(([name, { aliases = {} }]) => ({ name, isCurrent: this.name in aliases }));
  }
}
