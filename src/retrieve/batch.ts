import { collect } from '../collections.js';
import type { Hit, Run } from '../formats/records.js';
import type { Reporting } from '../reporting.js';
import type { Engine, RankOptions } from './engine.js';
import type { StructuredQuery } from './structured-query.js';
import type { ThreadOptions } from './threads.js';

export type BatchOptions = RankOptions & ThreadOptions & Reporting;

/** Ranks every topic's query. The run has the topics in the order given, those without hits too. */
export async function rankAll(
  engine: Engine,
  queries: ReadonlyMap<string, StructuredQuery>,
  options?: BatchOptions,
): Promise<Run> {
  return new Map(await collect(rankTopics(engine, queries, options)));
}

/** As `rankAll`, a topic at a time, so that a run can be written while it is made. */
export async function* rankTopics(
  engine: Engine,
  queries: ReadonlyMap<string, StructuredQuery>,
  options: BatchOptions = {},
): AsyncIterable<[topic: string, hits: Hit[]]> {
  const topics = [...queries.keys()];
  const all = [...queries.values()];
  let done = 0;
  for await (const hits of engine.rankEach?.(all, options) ?? oneByOne(engine, all, options)) {
    yield [topics[done++]!, hits];
    options.progress?.('Ranking topics', done, topics.length);
  }
}

async function* oneByOne(
  engine: Engine,
  queries: readonly StructuredQuery[],
  options: RankOptions,
): AsyncIterable<Hit[]> {
  for (const query of queries) yield engine.rank(query, options);
}
