import type { Types } from '@opensearch-project/opensearch';
import { sum, unique } from '../../collections.js';
import { COOCCURRENCES } from './painless.js';
import type { RemoteIndex } from './remote-index.js';
import type { Group } from './statistics.js';

type Query = Types.Common_QueryDsl.QueryContainer;

/** The documents that may hold one of the groups. It is one clause, however many terms a query has. */
export function candidates(groups: readonly Group[]): Query {
  return { terms: { terms: unique(groups.flatMap(([rarest]) => rarest?.text ?? [])) } };
}

/** The groups as the scripts take them. */
export function groupParameters(groups: readonly Group[]): { terms: number[]; groups: number[][] } {
  const terms = unique(groups.flat().map(({ number }) => number)).sort((left, right) => left - right);
  const places = new Map(terms.map((term, place) => [term, place]));
  return { terms, groups: groups.map((group) => group.map(({ number }) => places.get(number)!)) };
}

/** For each group, how many documents hold it. Only for a group of several terms must the cluster be asked. */
export async function countDocuments(index: RemoteIndex, groups: readonly Group[]): Promise<number[]> {
  const phrases = groups.filter((group) => group.length > 1);
  const counts = phrases.length === 0 ? [] : await countPhrases(index, phrases);
  return groups.map((group) => (group.length > 1 ? counts.shift()! : (group[0]?.df ?? 0)));
}

async function countPhrases(index: RemoteIndex, phrases: readonly Group[]): Promise<number[]> {
  const filters = phrases.map((phrase) => ({
    bool: { filter: phrase.map(({ text }) => ({ term: { terms: text } })) },
  }));
  const { aggregations } = await index.search<never, { phrases: { buckets: { doc_count: number }[] } }>({
    size: 0,
    query: candidates(phrases),
    aggregations: { phrases: { filters: { filters } } },
  });
  return aggregations.phrases.buckets.map((bucket) => bucket.doc_count);
}

/** For each two groups, how many documents hold both. */
export async function countCooccurrences(index: RemoteIndex, groups: readonly Group[]): Promise<number[][]> {
  if (groups.length === 0) return [];
  const { aggregations } = await index.search<never, { shared: { value: (number[] | null)[] } }>({
    size: 0,
    query: candidates(groups),
    aggregations: { shared: { scripted_metric: { ...COOCCURRENCES, params: groupParameters(groups) } } },
  });
  // A shard without a candidate may give no table.
  const tables = aggregations.shared.value.filter((table) => table !== null);
  return groups.map((_, row) =>
    groups.map((_, column) => sum(tables.map((table) => table[row * groups.length + column]!))),
  );
}
