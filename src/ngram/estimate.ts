import { countNgrams, type NgramCounts, type WeightedSequence } from './counts.js';
import { NgramModel, type NgramTables } from './model.js';
import { SMOOTHINGS, withLargerDiscounts, type Smoothing, type SmoothingMethod } from './smoothing.js';

export interface NgramOptions {
  readonly order: number;
  /** Kneser-Ney by default. */
  readonly smoothing?: Smoothing;
  /** Multiplies the discounts. Above 1 suits sequences that repeat each other, such as one word's spellings. */
  readonly discountFactor?: number;
  /** Drops the n-grams that add less than this to the log-likelihood of the training data. */
  readonly prune?: number;
}

/** Less probability than this is rounding error. */
const NOTHING = 1e-12;

/** Estimates a model of sequences whose symbols run from 0 to `symbolCount` − 1. */
export function estimateNgrams(
  sequences: Iterable<WeightedSequence>,
  symbolCount: number,
  { order, smoothing = 'kneser-ney', discountFactor, prune }: NgramOptions,
): NgramModel {
  const ngrams = countNgrams(sequences, symbolCount, order);
  const method = SMOOTHINGS[smoothing];
  const probability = smooth(ngrams, discountFactor ? withLargerDiscounts(method, discountFactor) : method);
  const kept = prune ? worthKeeping(ngrams, probability, prune) : keepAll(ngrams);
  return new NgramModel(tabulate(ngrams, probability, kept));
}

/** Each n-gram's probability given its context, order by order, since each leans on the one below. */
function smooth(ngrams: NgramCounts, method: SmoothingMethod): Float64Array {
  const { firstChild, suffix } = ngrams;
  const counts = method.counts(ngrams);
  const probability = new Float64Array(counts.length);
  // Below the unigrams lies the uniform distribution.
  probability[0] = 1 / (firstChild[1]! - 1);
  for (let first = 0, end = 1; first < end; first = end, end = firstChild[end]!) {
    const discount = method.discount(counts.subarray(end, firstChild[end]));
    for (let context = first; context < end; context++) {
      const [from, to] = [firstChild[context]!, firstChild[context + 1]!];
      let total = 0;
      let spare = 0;
      let unseen = 1;
      for (let node = from; node < to; node++) {
        total += counts[node]!;
        spare += discount(counts[node]!);
        unseen -= probability[suffix[node]!]!;
      }
      // With no symbol left to back off to, the spare mass has to go to those that were seen.
      const shared = method.interpolates || unseen < NOTHING ? spare : 0;
      for (let node = from; node < to; node++) {
        const lower = probability[suffix[node]!]!;
        const own = counts[node]! - discount(counts[node]!);
        probability[node] = total > 0 ? (own + shared * lower) / total : lower;
      }
    }
  }
  return probability;
}

function keepAll({ count }: NgramCounts): Uint8Array {
  return new Uint8Array(count.length).fill(1);
}

/** The factor on the shorter context's probabilities that makes this context's sum to 1. */
function backOffFactor(ngrams: NgramCounts, probability: Float64Array, kept: Uint8Array, context: number) {
  let left = 1;
  let leftBelow = 1;
  for (let node = ngrams.firstChild[context]!; node < ngrams.firstChild[context + 1]!; node++) {
    if (!kept[node]) continue;
    left -= probability[node]!;
    leftBelow -= probability[ngrams.suffix[node]!]!;
  }
  return left < NOTHING || leftBelow < NOTHING ? 0 : left / leftBelow;
}

/** Seymore and Rosenfeld's (1996) weighted difference. An n-gram that stays keeps its context and its suffix. */
function worthKeeping(ngrams: NgramCounts, probability: Float64Array, threshold: number): Uint8Array {
  const { firstChild, suffix, count } = ngrams;
  const kept = new Uint8Array(count.length).fill(1, 0, firstChild[1]);
  for (let context = count.length - 1; context > 0; context--) {
    for (let node = firstChild[context]!; node < firstChild[context + 1]!; node++) {
      const gain = count[node]! * Math.abs(Math.log(probability[node]! / probability[suffix[node]!]!));
      if (kept[node] || gain >= threshold) kept[node] = kept[context] = kept[suffix[node]!] = 1;
    }
  }
  return kept;
}

function tabulate(ngrams: NgramCounts, probability: Float64Array, kept: Uint8Array): NgramTables {
  const size = kept.reduce((total, flag) => total + flag, 0);
  const tables = {
    symbol: new Int32Array(size),
    firstChild: new Int32Array(size + 1).fill(1),
    logProbability: new Float32Array(size),
    backOff: new Float32Array(size),
  };
  for (let node = 0, place = 0; node < kept.length; node++) {
    if (!kept[node]) continue;
    let children = 0;
    for (let child = ngrams.firstChild[node]!; child < ngrams.firstChild[node + 1]!; child++) {
      children += kept[child]!;
    }
    tables.symbol[place] = ngrams.symbol[node]!;
    tables.logProbability[place] = Math.log(probability[node]!);
    tables.backOff[place] = Math.log(backOffFactor(ngrams, probability, kept, node));
    tables.firstChild[place + 1] = tables.firstChild[place]! + children;
    place++;
  }
  return tables;
}
