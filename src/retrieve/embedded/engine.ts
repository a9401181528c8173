import type { Hit } from '../../formats/records.js';
import type { RankOptions } from '../engine.js';
import { rankSettings } from '../rankers.js';
import { LocalEngine } from '../scoring/local-engine.js';
import type { StoredIndex } from '../storage/stored-index.js';
import type { StructuredQuery } from '../structured-query.js';
import { type ThreadOptions, workerCount } from '../threads.js';
import { EmbeddedCollection } from './collection.js';
import { RankingTeam } from './ranking-team.js';

/** Queries times documents. With less to do, the work is over before a worker has warmed up. */
const WORTH_A_WORKER = 30_000_000;

export class EmbeddedEngine extends LocalEngine {
  constructor(private readonly index: StoredIndex) {
    super(new EmbeddedCollection(index));
  }

  async *rankEach(
    queries: readonly StructuredQuery[],
    options: RankOptions & ThreadOptions,
  ): AsyncIterable<Hit[]> {
    const settings = rankSettings(options);
    const isSmall = options.threads === undefined && queries.length * this.documentCount < WORTH_A_WORKER;
    const { folder, manifest } = this.index;
    const team = new RankingTeam(
      { folder, dataFile: manifest.data.file, queries, settings },
      isSmall ? 0 : workerCount(options),
    );
    try {
      for (const ranking of team.rankings((query) => this.ranking(query, settings)))
        yield this.hitsOf(ranking);
    } finally {
      await team.stop();
    }
  }
}
