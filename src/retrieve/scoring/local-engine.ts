import { InputError } from '../../errors.js';
import type { Document, Hit } from '../../formats/records.js';
import type { Analyzer } from '../../text/analyzer.js';
import type { Vocabulary } from '../../text/vocabulary.js';
import type { ClauseScore, Engine, RankOptions, TermGroup } from '../engine.js';
import { rankSettings, type RankSettings } from '../rankers.js';
import type { StructuredQuery } from '../structured-query.js';
import type { Collection } from './collection.js';
import { countShared } from './cooccurrences.js';
import { PostingsCache } from './postings-cache.js';
import { Scorer } from './scorer.js';
import { type Ranking, topDocuments } from './top-documents.js';

/** Ranks in this process. The embedded and lunr engines differ only in their `Collection`, so they rank alike. */
export class LocalEngine implements Engine {
  readonly analyzer: Analyzer;
  readonly documentCount: number;
  private readonly postings: PostingsCache;
  private lastScorer: Scorer | undefined;

  constructor(private readonly collection: Collection) {
    this.analyzer = collection.analyzer;
    this.documentCount = collection.documentCount;
    this.postings = new PostingsCache(collection);
  }

  async vocabulary(): Promise<Vocabulary> {
    return this.collection.vocabulary();
  }

  async documentFrequencies(groups: readonly TermGroup[]): Promise<number[]> {
    return groups.map((group) =>
      group.length === 1
        ? this.collection.documentFrequency(group[0]!)
        : this.postings.of(group).documents.length,
    );
  }

  async cooccurrences(groups: readonly TermGroup[]): Promise<number[][]> {
    const lists = groups.map((group) => this.postings.of(group).documents);
    return countShared(lists, this.documentCount);
  }

  async rank(query: StructuredQuery, options?: RankOptions): Promise<Hit[]> {
    return this.hitsOf(this.ranking(query, rankSettings(options)));
  }

  /** As `rank`, in a form that passes cheaply between threads. */
  ranking(query: StructuredQuery, settings: RankSettings): Ranking {
    return topDocuments(this.scorer(settings).score(query), this.collection.idRanks(), settings.depth);
  }

  async explain(query: StructuredQuery, id: string, options?: RankOptions): Promise<ClauseScore[]> {
    const document = this.collection.numberOf(id);
    if (document === undefined) throw new InputError(`the index has no document "${id}"`);
    const scorer = this.scorer(rankSettings(options));
    return query.clauses.map((clause) => scorer.explain(clause, document));
  }

  async documents(ids: readonly string[]): Promise<(Document | undefined)[]> {
    return ids.map((id) => {
      const document = this.collection.numberOf(id);
      return document === undefined ? undefined : this.collection.stored(document);
    });
  }

  async documentIds(): Promise<string[]> {
    return Array.from({ length: this.documentCount }, (_, document) => this.collection.id(document));
  }

  async close(): Promise<void> {
    this.collection.close();
  }

  protected hitsOf({ documents, scores }: Ranking): Hit[] {
    const hits: Hit[] = [];
    for (let rank = 0; rank < documents.length; rank++) {
      hits.push({ id: this.collection.id(documents[rank]!), score: scores[rank]! });
    }
    return hits;
  }

  private scorer(settings: RankSettings): Scorer {
    const last = this.lastScorer;
    const fits = (['ranker', 'k1', 'b'] as const).every((name) => last?.settings[name] === settings[name]);
    return last && fits ? last : (this.lastScorer = new Scorer(this.collection, this.postings, settings));
  }
}
