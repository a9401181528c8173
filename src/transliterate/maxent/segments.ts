import { addTo } from '../../collections.js';
import type { AlignedPair } from '../align/align-pairs.js';
import { joinUnits } from '../align/letter-units.js';

const CONSONANT = /chh|[bcdgjkpst]h|[b-df-hj-np-tv-z]/.source;
const VOWEL = /a[aiu]|e[ei]|ii|o[ou]|uu|[aeiou]/.source;
const SEGMENT = new RegExp(`(?:(?:${CONSONANT})(?:${VOWEL})?|${VOWEL}|.)\\p{M}*`, 'gsu');

/** A segment met less often than this is learnt letter by letter, as unknown ones will be read. */
const LEAST_USES = 20;

/** Syllable-like segments: a consonant with the vowel after it, if any. `australia` is au-s-t-ra-li-a. */
export function segmentsOf(word: string): string[] {
  return word.match(SEGMENT) ?? [];
}

/** The word's segments, with those that are not known as single letters. */
export function knownSegmentsOf(word: string, isKnown: (segment: string) => boolean): string[] {
  return segmentsOf(word).flatMap((segment) => (isKnown(segment) ? [segment] : [...segment]));
}

/** Joins the units of pairs that are aligned letter by letter into one for each source segment. */
export function alignSegments(pairs: readonly AlignedPair[]): AlignedPair[] {
  const uses = new Map<string, number>();
  for (const { source } of pairs) for (const segment of segmentsOf(source)) addTo(uses, segment);
  return pairs.map((pair) => {
    const letters = [...pair.units];
    const segments = knownSegmentsOf(pair.source, (segment) => uses.get(segment)! >= LEAST_USES);
    return { ...pair, units: segments.map((segment) => joinUnits(letters.splice(0, [...segment].length))) };
  });
}
