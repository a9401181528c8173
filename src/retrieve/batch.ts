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
  let done = 0;
  for await (const hits of rankEach(engine, [...queries.values()], options)) {
    yield [topics[done++]!, hits];
    options.progress?.('Ranking topics', done, topics.length);
  }
}

/** The hits of each query in turn, by the engine's quickest way. */
export async function* rankEach(
  engine: Engine,
  queries: readonly StructuredQuery[],
  options: RankOptions & ThreadOptions,
): AsyncIterable<Hit[]> {
  if (engine.rankEach) yield* engine.rankEach(queries, options);
  else for (const query of queries) yield engine.rank(query, options);
}
