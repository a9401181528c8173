import { sum } from '../../collections.js';
import type { Hit } from '../../formats/records.js';
import type { ClauseScore } from '../engine.js';
import { type Formula, formulaOf, type RankSettings } from '../rankers.js';
import type { StructuredQuery } from '../structured-query.js';
import { candidates, countDocuments, groupParameters } from './counting.js';
import { SCORE } from './painless.js';
import type { RemoteIndex } from './remote-index.js';
import { unpackCounts } from './schema.js';
import type { Group, Statistics } from './statistics.js';

/** A clause with all that the whole collection decides. What is left to a shard depends on one document only. */
interface WeighedClause {
  /** The alternatives that some document holds. */
  readonly alternatives: readonly { readonly group: Group; readonly share: number }[];
  readonly df: number;
  readonly weight: number;
}

interface Measured {
  readonly fields: { readonly counts?: number[]; readonly length: [number]; readonly norm: [number] };
}

/** Ranks in the cluster, under one formula. */
export class Ranker {
  private readonly formula: Formula;

  constructor(
    private readonly index: RemoteIndex,
    private readonly statistics: Statistics,
    private readonly settings: RankSettings,
  ) {
    this.formula = formulaOf(settings, statistics);
  }

  /** Sorts by a script, because a sort key is a double where OpenSearch's own score is a float. */
  async rank(query: StructuredQuery): Promise<Hit[]> {
    const clauses = (await this.weigh(query)).filter(({ df }) => df > 0);
    if (clauses.length === 0) return [];
    const groups = clauses.flatMap(({ alternatives }) => alternatives.map(({ group }) => group));
    const { depth, ...formula } = this.settings;
    const params = {
      ...formula,
      ...groupParameters(groups),
      averageLength: this.statistics.averageLength,
      weights: clauses.map(({ weight }) => weight),
      shares: clauses.map(({ alternatives }) => alternatives.map(({ share }) => share)),
    };
    const { hits } = await this.index.search<{ sort: [number, string] }>({
      size: Math.min(depth, this.statistics.documentCount),
      query: candidates(groups),
      sort: [
        { _script: { type: 'number', order: 'desc', script: { source: SCORE, params } } },
        { id: 'desc' },
      ],
      stored_fields: '_none_',
      track_total_hits: false,
    });
    return (hits?.hits ?? [])
      .map(({ sort: [score, id] }) => ({ id, score }))
      .filter(({ score }) => score > 0);
  }

  /** Works from the very values that the cluster scores the document by. */
  async explain(query: StructuredQuery, document: number): Promise<ClauseScore[]> {
    const parts = { docvalue_fields: ['counts', 'length', 'norm'], stored_fields: '_none_' };
    const { fields } = (await this.index.fetch<Measured>([document], parts))[0]!;
    const frequencies = unpackCounts(fields.counts ?? []);
    const frequencyOf = (group: Group): number =>
      Math.min(...group.map(({ number }) => frequencies.get(number) ?? 0));
    const factor = this.formula.documentFactor({ length: fields.length[0], norm: fields.norm[0] });
    return (await this.weigh(query)).map(({ alternatives, df, weight }) => {
      const tf = sum(alternatives.map(({ group, share }) => share * frequencyOf(group)));
      return { tf, df, score: tf === 0 ? 0 : weight * this.formula.tfWeight(tf, factor) };
    });
  }

  private async weigh({ clauses }: StructuredQuery): Promise<WeighedClause[]> {
    const groups = clauses.flatMap(({ alternatives }) =>
      alternatives.map(({ terms }) => this.statistics.lookUp(terms)),
    );
    const dfs = await countDocuments(this.index, groups);
    return clauses.map((clause) => {
      const alternatives = clause.alternatives
        .map(({ weight }) => ({ group: groups.shift()!, df: dfs.shift()!, share: weight }))
        .filter(({ df, share }) => df > 0 && share > 0);
      const df = sum(alternatives.map((alternative) => alternative.share * alternative.df));
      return { alternatives, df, weight: clause.weight * this.formula.termWeight(df) };
    });
  }
}
