import { join } from 'node:path';
import { unique } from '../../collections.js';
import { InputError } from '../../errors.js';
import type { Document, Hit } from '../../formats/records.js';
import type { Analyzer } from '../../text/analyzer.js';
import type { Vocabulary } from '../../text/vocabulary.js';
import type { ClauseScore, Engine, RankOptions, TermGroup } from '../engine.js';
import { documentOfRecord } from '../indexing/records.js';
import { MANIFEST_FILE } from '../manifest.js';
import { rankSettings } from '../rankers.js';
import { damagedIndex } from '../storage/layout.js';
import type { StoredIndex } from '../storage/stored-index.js';
import type { StructuredQuery } from '../structured-query.js';
import { INDEX_NAME } from './alias.js';
import { Cluster } from './cluster.js';
import { countCooccurrences, countDocuments } from './counting.js';
import { Ranker } from './ranker.js';
import { RemoteIndex, SEARCHES_AT_ONCE } from './remote-index.js';
import type { Entry } from './schema.js';
import { type Group, Statistics } from './statistics.js';

/** One load of a collection: its ids, vocabulary and statistics in a folder, and its documents in a cluster. */
export class OpenSearchEngine implements Engine {
  readonly analyzer: Analyzer;
  readonly documentCount: number;
  private readonly statistics: Statistics;

  private constructor(
    readonly stored: StoredIndex,
    private readonly remote: RemoteIndex,
  ) {
    this.analyzer = stored.analyzer;
    this.documentCount = stored.manifest.documentCount;
    this.statistics = new Statistics(stored);
  }

  /** Goes to the index itself and not its alias, as the folder's term numbers fit that one load only. */
  static async open(stored: StoredIndex): Promise<OpenSearchEngine> {
    const { url, index = '' } = stored.manifest.settings ?? {};
    if (!url || !INDEX_NAME.test(index)) {
      throw damagedIndex(join(stored.folder, MANIFEST_FILE), 'it names no OpenSearch index of ours');
    }
    const remote = new RemoteIndex(new Cluster(url), index);
    try {
      await remote.checkCount(stored.manifest.documentCount);
      return new OpenSearchEngine(stored, remote);
    } catch (error) {
      await remote.cluster.close();
      throw error;
    }
  }

  async vocabulary(): Promise<Vocabulary> {
    return this.stored.vocabulary();
  }

  documentFrequencies(groups: readonly TermGroup[]): Promise<number[]> {
    return countDocuments(this.remote, this.lookUp(groups));
  }

  cooccurrences(groups: readonly TermGroup[]): Promise<number[][]> {
    return countCooccurrences(this.remote, this.lookUp(groups));
  }

  async rank(query: StructuredQuery, options?: RankOptions): Promise<Hit[]> {
    return this.ranker(options).rank(query);
  }

  async *rankEach(queries: readonly StructuredQuery[], options: RankOptions): AsyncIterable<Hit[]> {
    const ranker = this.ranker(options);
    for (let start = 0; start < queries.length; start += SEARCHES_AT_ONCE) {
      yield* await Promise.all(
        queries.slice(start, start + SEARCHES_AT_ONCE).map((query) => ranker.rank(query)),
      );
    }
  }

  async explain(query: StructuredQuery, id: string, options?: RankOptions): Promise<ClauseScore[]> {
    const document = this.stored.ids().numberOf(id);
    if (document === undefined) throw new InputError(`the index has no document "${id}"`);
    return this.ranker(options).explain(query, document);
  }

  async documents(ids: readonly string[]): Promise<(Document | undefined)[]> {
    const numbers = unique(ids).flatMap((id) => this.stored.ids().numberOf(id) ?? []);
    const found = await this.remote.fetch<{ _source: Pick<Entry, 'id' | 'record'> }>(numbers);
    const records = new Map(found.map(({ _source: { id, record } }) => [id, Buffer.from(record)]));
    return ids.map((id) => (records.has(id) ? documentOfRecord(id, records.get(id)!) : undefined));
  }

  async documentIds(): Promise<string[]> {
    return Array.from({ length: this.documentCount }, (_, document) => this.stored.ids().at(document));
  }

  async close(): Promise<void> {
    this.stored.data.close();
    await this.remote.cluster.close();
  }

  private lookUp(groups: readonly TermGroup[]): Group[] {
    return groups.map((group) => this.statistics.lookUp(group));
  }

  private ranker(options?: RankOptions): Ranker {
    return new Ranker(this.remote, this.statistics, rankSettings(options));
  }
}
