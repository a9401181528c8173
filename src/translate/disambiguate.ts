import { sum } from '../collections.js';
import type { Engine } from '../retrieve/engine.js';
import type { Alternative, Clause } from '../retrieve/structured-query.js';

const ROUNDS = 5;
/** Keeps two rare words that met once from outweighing all other evidence. */
const CHANCE_FLOOR = 0.1;
/** Bounds the work on long queries; lighter alternatives keep their dictionary weight. */
const MOST_ALTERNATIVES = 96;

interface Node {
  readonly clause: Clause;
  readonly alternative: Alternative;
}

/** Positive pointwise mutual information between alternatives of different clauses, and 0 within a clause. */
async function linkStrengths(nodes: readonly Node[], engine: Engine): Promise<number[][]> {
  const together = await engine.cooccurrences(nodes.map(({ alternative }) => alternative.terms));
  return nodes.map((node, i) =>
    nodes.map((other, j) => {
      const byChance = (together[i]![i]! * together[j]![j]!) / engine.documentCount;
      const lift = together[i]![j]! / (byChance + CHANCE_FLOOR);
      if (lift <= 1 || node.clause === other.clause) return 0;
      // A phrase and its own words occur together by definition, which is no evidence.
      const overlap = node.alternative.terms.some((term) => other.alternative.terms.includes(term));
      return overlap ? 0 : Math.log(lift);
    }),
  );
}

/**
 * Shifts each clause's weight towards the alternatives that occur with those of the other clauses.
 * As in PageRank, support counts by the supporter's own weight, so the weights are found by iteration.
 */
export async function disambiguate(clauses: readonly Clause[], engine: Engine): Promise<Clause[]> {
  const nodes = clauses
    .flatMap((clause) => clause.alternatives.map((alternative) => ({ clause, alternative })))
    .sort((a, b) => b.alternative.weight - a.alternative.weight)
    .slice(0, MOST_ALTERNATIVES);
  const links = await linkStrengths(nodes, engine);

  let weights = new Map(nodes.map(({ alternative }) => [alternative, alternative.weight]));
  for (let round = 0; round < ROUNDS; round++) {
    const current = nodes.map(({ clause, alternative }) => clause.weight * weights.get(alternative)!);
    const support = new Map(
      nodes.map(({ alternative }, i) => [
        alternative,
        links[i]!.reduce((total, link, j) => total + link * current[j]!, 0),
      ]),
    );
    weights = new Map(clauses.flatMap((clause) => reweigh(clause.alternatives, support)));
  }
  return clauses.map((clause) => ({
    ...clause,
    alternatives: clause.alternatives
      .map((alternative) => ({ ...alternative, weight: weights.get(alternative)! }))
      .sort((a, b) => b.weight - a.weight),
  }));
}

function reweigh(
  alternatives: readonly Alternative[],
  support: Map<Alternative, number>,
): [Alternative, number][] {
  const raised = alternatives.map((each) => each.weight * (1 + (support.get(each) ?? 0)) ** 2);
  const scale = sum(alternatives.map(({ weight }) => weight)) / sum(raised);
  return alternatives.map((alternative, index) => [alternative, raised[index]! * scale]);
}
