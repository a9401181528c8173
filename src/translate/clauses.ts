import { groupBy, sum, unique } from '../collections.js';
import type { Engine } from '../retrieve/engine.js';
import type { Alternative, Clause } from '../retrieve/structured-query.js';
import type { Analyzer } from '../text/analyzer.js';
import { type Proposal, scaled } from './proposers/proposal.js';

const MOST_ALTERNATIVES = 12;
/** Of the heaviest alternative's weight. */
const LIGHTEST_SHARE = 0.01;
const CONVINCING_VOTES = 0.3;

const heaviestFirst = (a: { weight: number }, b: { weight: number }): number => b.weight - a.weight;

/** Prime minister may be written प्रधान मंत्री or प्रधानमंत्री, whichever the dictionary has. */
export function withJoinedSpellings(proposals: readonly Proposal[]): Proposal[] {
  return proposals.flatMap((proposal) => {
    const parts = proposal.text.split(/[ -]/);
    if (parts.length !== 2 || proposal.origin === 'acronym') return [proposal];
    return [proposal, { ...proposal, text: parts.join('') }];
  });
}

/**
 * Merges the proposals that come to the same terms. Weights are still in votes.
 * The clause weighs less as far as its word means stop words, which no index holds.
 */
export function draftClause(source: string, proposals: readonly Proposal[], analyzer: Analyzer): Clause {
  const analysed = proposals
    .map((proposal) => ({ ...proposal, terms: unique(analyzer.terms(proposal.text)) }))
    .sort(heaviestFirst);
  const meaningful = analysed.filter(({ terms }) => terms.length > 0);
  const alternatives = Array.from(groupBy(meaningful, ({ terms }) => terms.join(' ')).values(), (same) => ({
    text: same[0]!.text,
    terms: same[0]!.terms,
    weight: votes(same),
    origins: unique(same.map(({ origin }) => origin)),
  }));
  return { source, weight: analysed.length === 0 ? 1 : votes(meaningful) / votes(analysed), alternatives };
}

function votes(items: readonly { weight: number }[]): number {
  return sum(items.map(({ weight }) => weight));
}

/** Drops the alternatives that no document holds. */
export async function withinCollection(clauses: readonly Clause[], engine: Engine): Promise<Clause[]> {
  const alternatives = clauses.flatMap((clause) => clause.alternatives);
  const frequencies = await engine.documentFrequencies(alternatives.map(({ terms }) => terms));
  const held = new Set<Alternative>(alternatives.filter((_, index) => frequencies[index]! > 0));
  return clauses.map((clause) => ({
    ...clause,
    alternatives: clause.alternatives.filter((each) => held.has(each)),
  }));
}

/** A clause with hardly a vote is a guess, and weighs less. */
export function doubtClause(clause: Clause): Clause {
  const total = votes(clause.alternatives);
  return total > 0 ? scaled(clause, Math.min(1, total / CONVINCING_VOTES)) : clause;
}

/** Turns votes into shares. */
export function settleClause(clause: Clause): Clause {
  const ranked = clause.alternatives.toSorted(heaviestFirst);
  const kept = ranked
    .filter(({ weight }) => weight > ranked[0]!.weight * LIGHTEST_SHARE)
    .slice(0, MOST_ALTERNATIVES);
  const total = votes(kept);
  return {
    ...clause,
    alternatives: kept.map((alternative) => ({ ...alternative, weight: alternative.weight / total })),
  };
}

/** A word that is said twice counts twice, but is looked for once. */
export function mergeRepeats(clauses: readonly Clause[]): Clause[] {
  const repeats = groupBy(clauses, ({ source }) => source.toLowerCase());
  return Array.from(repeats.values(), (same) => ({ ...same[0]!, weight: votes(same) }));
}
