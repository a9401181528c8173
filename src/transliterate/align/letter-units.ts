import type { WordPair } from '../../formats/records.js';
import type { Reporting } from '../../reporting.js';
import { alignPairs, distinctPairs, type AlignedPair } from './align-pairs.js';
import type { Shape, Unit } from './aligner.js';

/** One source letter, spelt with up to four: छ as `chha`. */
const SHAPES = [0, 1, 2, 3, 4].map((letters): Shape => [1, letters]);

/** Aligns each distinct pair so that a unit is one source letter with the piece of target that spells it. */
export function alignLetters(pairs: readonly WordPair[], reporting: Reporting = {}): AlignedPair[] {
  return alignPairs(distinctPairs(pairs), { ...reporting, shapes: SHAPES });
}

export function joinUnits(units: readonly Unit[]): Unit {
  let source = '';
  let target = '';
  for (const unit of units) {
    source += unit.source;
    target += unit.target;
  }
  return { source, target };
}
