import type { API } from '@opensearch-project/opensearch';
import pLimit from 'p-limit';
import { type Cluster, describeCause } from './cluster.js';

/** As much of an answer as `ANSWER_PARTS` lets through. The cluster leaves out what would be empty. */
interface Answer<Hit, Aggregations> {
  readonly hits?: { readonly total?: { readonly value: number }; readonly hits?: readonly Hit[] };
  readonly aggregations: Aggregations;
}

const ANSWER_PARTS =
  'timed_out,_shards,aggregations,hits.total,hits.hits.sort,hits.hits.fields,hits.hits._source';

/** Enough to hide the way to the cluster and back, and few enough that none times out in its queue. */
export const SEARCHES_AT_ONCE = 8;

/** One index in a cluster. It answers from all of its shards or not at all. */
export class RemoteIndex {
  private readonly limit = pLimit(SEARCHES_AT_ONCE);

  constructor(
    readonly cluster: Cluster,
    readonly name: string,
  ) {}

  async search<Hit = never, Aggregations = never>(
    body: API.Search_RequestBody,
  ): Promise<Answer<Hit, Aggregations>> {
    const { cluster, name: index } = this;
    // Partial results are asked for, and refused here, because they say how many shards are missing.
    const request = { index, body, filter_path: ANSWER_PARTS, allow_partial_search_results: true };
    const answer = await this.limit(() => cluster.ask((client) => client.search(request)));
    if (!answer._shards) throw cluster.failure('gave an answer that is not a search result');
    if (answer.timed_out) throw cluster.failure('ran out of time, and its results are incomplete');
    const { successful, total, failures } = answer._shards;
    if (successful < total) {
      const cause = failures?.[0] ? describeCause(failures[0].reason) : 'is a node down?';
      throw cluster.failure(`answered from only ${successful} of ${total} shards (${cause})`);
    }
    return answer as unknown as Answer<Hit, Aggregations>;
  }

  /** The documents with these distinct numbers, in any order. `parts` says what to give of each. */
  async fetch<Hit>(numbers: readonly number[], parts?: API.Search_RequestBody): Promise<readonly Hit[]> {
    if (numbers.length === 0) return [];
    const query = { ids: { values: numbers.map(String) } };
    const { hits } = await this.search<Hit>({ ...parts, query, size: numbers.length });
    if (hits?.hits?.length === numbers.length) return hits.hits;
    throw this.cluster.failure('has lost a document; build the index again');
  }

  /** Ends a load: no more can be written, and all that was becomes searchable. */
  async seal(): Promise<void> {
    const { cluster, name: index } = this;
    await cluster.ask((client) => client.indices.refresh({ index }));
    await cluster.ask((client) => client.indices.putSettings({ index, body: { blocks: { write: true } } }));
  }

  async checkCount(expected: number): Promise<void> {
    const { hits } = await this.search({ size: 0, track_total_hits: true });
    const found = hits?.total?.value;
    if (found === expected) return;
    throw this.cluster.failure(`holds ${found} documents instead of ${expected}; build the index again`);
  }
}
