import { InputError } from '../../errors.js';
import type { WordPair } from '../../formats/records.js';
import { Aligner, type AlignerOptions, type Unit } from './aligner.js';

export interface AlignedPair extends WordPair {
  readonly units: readonly Unit[];
}

/** Each distinct pair with a count of 1. For spelling new words, a common pair teaches no more than a rare one. */
export function distinctPairs(pairs: readonly WordPair[]): WordPair[] {
  const byWords = new Map(pairs.map((pair) => [`${pair.source}\t${pair.target}`, pair]));
  return Array.from(byWords.values(), ({ source, target }) => ({ source, target, count: 1 }));
}

/** Trains an aligner on the pairs and cuts each into units. Those that cannot be cut are left out, with a warning. */
export function alignPairs(pairs: readonly WordPair[], options: AlignerOptions = {}): AlignedPair[] {
  const aligner = Aligner.train(pairs, options);
  const aligned: AlignedPair[] = [];
  const failed: string[] = [];
  for (const pair of pairs) {
    const units = aligner.align(pair);
    if (units) aligned.push({ ...pair, units });
    else failed.push(`${pair.source.slice(0, 30)} → ${pair.target.slice(0, 30)}`);
  }
  if (aligned.length === 0) throw new InputError('there is no pair of words whose letters can be aligned');
  if (failed.length > 0) {
    const first = failed.slice(0, 3).join(', ');
    options.warn?.(`left out ${failed.length} of ${pairs.length} pairs that could not be aligned: ${first}`);
  }
  return aligned;
}
