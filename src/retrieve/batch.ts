import type { Hit, Run } from '../formats/records.js';
import type { Reporting } from '../reporting.js';
import type { Engine, RankOptions } from './engine.js';
import type { StructuredQuery } from './structured-query.js';

/** Ranks every topic's query. The run has the topics in the order given, those without hits too. */
export async function rankAll(
  engine: Engine,
  queries: ReadonlyMap<string, StructuredQuery>,
  options: RankOptions & Reporting = {},
): Promise<Run> {
  const run = new Map<string, Hit[]>();
  for (const [topic, query] of queries) {
    run.set(topic, await engine.rank(query, options));
    options.progress?.('Ranking topics', run.size, queries.size);
  }
  return run;
}
