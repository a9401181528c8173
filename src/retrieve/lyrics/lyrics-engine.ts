import { sum } from '../../collections.js';
import { compareHits } from '../../formats/hit-order.js';
import type { Document, Hit } from '../../formats/records.js';
import type { Analyzer } from '../../text/analyzer.js';
import { isOpeningTerm } from '../../text/lyrics/lyrics-analyzer.js';
import type { Vocabulary } from '../../text/vocabulary.js';
import { rankEach } from '../batch.js';
import type { ClauseScore, Engine, RankOptions, TermGroup } from '../engine.js';
import { rankSettings, type RankSettings } from '../rankers.js';
import type { StructuredQuery } from '../structured-query.js';
import type { ThreadOptions } from '../threads.js';
import { Alignment, queryKeys } from './alignment.js';
import { TrackCache } from './track-cache.js';

const ALIGNED_HITS = 50;
/** A hit with less than this share of the best score is not worth aligning. */
const ALIGNED_SHARE = 0.2;
/** An opening makes three terms of its first letters, which would outweigh the rest of a short query. */
const OPENING_TERM_WEIGHT = 0.5;
/** A perfect alignment multiplies a score by e to this power. */
const CLOSENESS_WEIGHT = 6;

/** An engine as its profile needs it: with re-ranking for lyrics, unchanged for text. */
export function forProfile(engine: Engine): Engine {
  return engine.analyzer.spec.profile === 'lyrics' ? new LyricsEngine(engine) : engine;
}

/** A song is known by its refrain, so repeats count for more than in prose. Its length says less. */
function lyricsSettings({ depth, ranker = 'bm25', k1 = 1.5, b = 0.4 }: RankOptions = {}): RankSettings {
  return rankSettings({ depth, ranker, k1, b });
}

function deepened(settings: RankSettings): RankSettings {
  return { ...settings, depth: Math.max(settings.depth, ALIGNED_HITS) };
}

function worthAligning(hits: readonly Hit[]): Hit[] {
  return hits.slice(0, ALIGNED_HITS).filter(({ score }) => score >= ALIGNED_SHARE * hits[0]!.score);
}

/** Gains run into hundreds. The logarithm keeps scores readable, and changes no order. */
function finalScore(score: number, gain = 1): number {
  return Math.log1p(score * gain);
}

/** Re-ranks any engine's best hits by how closely each song has the words of the query, in their order. */
export class LyricsEngine implements Engine {
  readonly analyzer: Analyzer;
  readonly documentCount: number;
  private readonly tracks: TrackCache;

  constructor(
    private readonly engine: Engine,
    private readonly favourOpenings = true,
  ) {
    this.analyzer = engine.analyzer;
    this.documentCount = engine.documentCount;
    this.tracks = new TrackCache(engine);
  }

  /** The same index, with a song's first line counting like any other. */
  withoutOpenings(): LyricsEngine {
    return new LyricsEngine(this.engine, false);
  }

  async rank(query: StructuredQuery, options?: RankOptions): Promise<Hit[]> {
    const settings = lyricsSettings(options);
    return this.reranked(query, await this.engine.rank(this.weighed(query), deepened(settings)), settings);
  }

  async *rankEach(
    queries: readonly StructuredQuery[],
    options: RankOptions & ThreadOptions,
  ): AsyncIterable<Hit[]> {
    const settings = lyricsSettings(options);
    const weighed = queries.map((query) => this.weighed(query));
    let position = 0;
    for await (const hits of rankEach(this.engine, weighed, {
      ...deepened(settings),
      threads: options.threads,
    }))
      yield this.reranked(queries[position++]!, hits, settings);
  }

  /** The hit's score, with its gain from alignment, shared out as the clauses earned it. */
  async explain(query: StructuredQuery, id: string, options?: RankOptions): Promise<ClauseScore[]> {
    const settings = { ...lyricsSettings(options), depth: ALIGNED_HITS };
    const clauses = await this.engine.explain(this.weighed(query), id, settings);
    const aligned = worthAligning(await this.engine.rank(this.weighed(query), settings));
    const [gain] = await this.gains(
      query,
      aligned.filter((hit) => hit.id === id),
    );
    const total = sum(clauses.map(({ score }) => score));
    const scale = total > 0 ? finalScore(total, gain) / total : 0;
    return clauses.map((clause) => ({ ...clause, score: clause.score * scale }));
  }

  vocabulary(): Promise<Vocabulary> {
    return this.engine.vocabulary();
  }

  documentFrequencies(groups: readonly TermGroup[]): Promise<number[]> {
    return this.engine.documentFrequencies(groups);
  }

  cooccurrences(groups: readonly TermGroup[]): Promise<number[][]> {
    return this.engine.cooccurrences(groups);
  }

  documents(ids: readonly string[]): Promise<(Document | undefined)[]> {
    return this.engine.documents(ids);
  }

  documentIds(): Promise<string[]> {
    return this.engine.documentIds();
  }

  close(): Promise<void> {
    return this.engine.close();
  }

  private weighed({ text, clauses }: StructuredQuery): StructuredQuery {
    const openingWeight = this.favourOpenings ? OPENING_TERM_WEIGHT : 0;
    return {
      text,
      clauses: clauses.map((clause) =>
        clause.alternatives[0]?.terms.some(isOpeningTerm) ? { ...clause, weight: openingWeight } : clause,
      ),
    };
  }

  private async reranked(
    query: StructuredQuery,
    hits: readonly Hit[],
    { depth }: RankSettings,
  ): Promise<Hit[]> {
    const gains = await this.gains(query, worthAligning(hits));
    // No gain is below 1, so the hits that were not aligned stay behind.
    const rescored = hits.map(({ id, score }, rank) => ({ id, score: finalScore(score, gains[rank]) }));
    return rescored.sort(compareHits).slice(0, depth);
  }

  private async gains({ text }: StructuredQuery, hits: readonly Hit[]): Promise<number[]> {
    const keys = queryKeys(text);
    const tracks = await this.tracks.of(hits.map(({ id }) => id));
    return tracks.map((track) =>
      Math.exp(CLOSENESS_WEIGHT * new Alignment(keys, track, this.favourOpenings).closeness),
    );
  }
}
