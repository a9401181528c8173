import { UsageError } from '../errors.js';
import { type RankOptions, RANKERS } from './engine.js';

export type RankSettings = Required<RankOptions>;

/** The options with their defaults filled in. */
export function rankSettings(options: RankOptions = {}): RankSettings {
  const { depth = 1000, ranker = 'tfidf', k1 = 1.2, b = 0.75 } = options;
  if (!RANKERS.includes(ranker)) throw new UsageError(`the ranker must be one of ${RANKERS.join(', ')}`);
  if (!Number.isInteger(depth) || depth < 1) throw new UsageError('the depth must be a whole number above 0');
  if (!(k1 > 0 && k1 < Infinity)) throw new UsageError('k1 must be a number above 0');
  if (!(b >= 0 && b <= 1)) throw new UsageError('b must be between 0 and 1');
  return { depth, ranker, k1, b };
}

/** Robertson's K: the tf at which a document of this length gets half of a term's weight. */
export function halfSaturation(length: number, averageLength: number, { k1, b }: RankSettings): number {
  return k1 * (1 - b + (b * length) / averageLength);
}

function saturatedTf(tf: number, half: number): number {
  return tf / (tf + half);
}

/** SMART's `l`, continued as a straight line below 1, where only a translation's share of a clause falls. */
function logarithmicTf(tf: number): number {
  return tf <= 1 ? tf : 1 + Math.log(tf);
}

/** What the rankers need to know of a document besides its term frequencies. */
export interface DocumentSize {
  /** How many terms it has, repeats included. */
  readonly length: number;
  /** The Euclidean length of its vector of logarithmic tfs, in single precision, as indexes store it. */
  readonly norm: number;
}

const SMALL_TF_WEIGHTS = Float64Array.from({ length: 64 }, (_, tf) => logarithmicTf(tf));

export function documentSize(frequencies: ArrayLike<number>): DocumentSize {
  let length = 0;
  let squares = 0;
  for (let term = 0; term < frequencies.length; term++) {
    const tf = frequencies[term]!;
    const weight = tf < SMALL_TF_WEIGHTS.length ? SMALL_TF_WEIGHTS[tf]! : logarithmicTf(tf);
    length += tf;
    squares += weight * weight;
  }
  return { length, norm: Math.fround(Math.sqrt(squares)) };
}

/** A clause gives a document `clause.weight * termWeight(df) * tfWeight(tf, documentFactor(size))`. */
export interface Formula {
  termWeight(df: number): number;
  documentFactor(size: DocumentSize): number;
  tfWeight(tf: number, documentFactor: number): number;
}

export interface CollectionSize {
  readonly documentCount: number;
  readonly averageLength: number;
}

const normalisedTf = (tf: number, norm: number): number => logarithmicTf(tf) / norm;

export function formulaOf(settings: RankSettings, { documentCount, averageLength }: CollectionSize): Formula {
  const saturating = {
    documentFactor: ({ length }: DocumentSize) => halfSaturation(length, averageLength, settings),
    tfWeight: saturatedTf,
  };
  switch (settings.ranker) {
    // Terrier's TF_IDF: Robertson's tf and Spärck Jones's idf.
    case 'tfidf':
      return { ...saturating, termWeight: (df) => settings.k1 * Math.log2(documentCount / df + 1) };
    // Okapi BM25, with Lucene's idf, which is never negative.
    case 'bm25':
      return {
        ...saturating,
        termWeight: (df) => (settings.k1 + 1) * Math.log(1 + (documentCount - df + 0.5) / (df + 0.5)),
      };
    // SMART's lnc.ltn with a smoothed idf: the cosine, but for the query's length, which changes no ranking.
    case 'cosine':
      return {
        documentFactor: ({ norm }) => norm,
        tfWeight: normalisedTf,
        termWeight: (df) => Math.log(documentCount / df + 1),
      };
  }
}
