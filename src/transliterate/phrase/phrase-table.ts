import { addTo, getOrCreate, sum } from '../../collections.js';
import type { AlignedPair } from '../align/align-pairs.js';
import type { Unit } from '../align/aligner.js';
import { joinUnits } from '../align/letter-units.js';
import type { Span } from './spans.js';

/** Stands before and after each source word as one more letter, so that a phrase can know that it is at an end. */
export const WORD_END = ' ';

/** A way to spell a source phrase, with its scores in hundredths, in the order of `TABLE_SCORES`. */
export type Entry = readonly [target: string, ...scores: number[]];
export type PhraseTable = ReadonlyMap<string, readonly Entry[]>;

/** Koehn et al. (2003): ln P(target | source) and its converse, by phrase and letter by letter; then 1 / count. */
export const TABLE_SCORES = ['direct', 'inverse', 'directByLetter', 'inverseByLetter', 'rarity'] as const;
export const STEPS_PER_SCORE = 100;

const MOST_ENTRIES = 20;
/** A phrase's relative frequency leans on its letters' as if on this many more sightings. */
const PRIOR_COUNT = 3;
const END_UNIT: Unit = { source: WORD_END, target: '' };

/** Counts the phrases that `spansOf` picks from each pair. It must pick every single letter. */
export function extractPhrases(
  pairs: readonly AlignedPair[],
  spansOf: (units: readonly Unit[]) => Span[],
): PhraseTable {
  const counts = new PhraseCounts();
  for (const pair of pairs) {
    const units = [END_UNIT, ...pair.units, END_UNIT];
    for (const [start, end] of spansOf(units)) counts.add(units.slice(start, end));
  }
  return counts.table();
}

interface Phrase {
  /** How it was aligned when first met. */
  readonly units: readonly Unit[];
  count: number;
}

class PhraseCounts {
  /** By source, then by target. */
  private readonly phrases = new Map<string, Map<string, Phrase>>();
  private readonly totals = { source: new Map<string, number>(), target: new Map<string, number>() };
  private readonly letterTotals = { source: this.totals.source, target: new Map<string, number>() };

  add(units: readonly Unit[]): void {
    const { source, target } = joinUnits(units);
    const spellings = getOrCreate(this.phrases, source, () => new Map<string, Phrase>());
    getOrCreate(spellings, target, () => ({ units, count: 0 })).count++;
    addTo(this.totals.source, source);
    addTo(this.totals.target, target);
    if (units.length === 1) addTo(this.letterTotals.target, target);
  }

  table(): PhraseTable {
    return new Map(
      Array.from(this.phrases, ([source, spellings]) => {
        const commonest = [...spellings].sort((a, b) => b[1].count - a[1].count).slice(0, MOST_ENTRIES);
        return [source, commonest.map(([target, phrase]) => this.entryOf({ source, target }, phrase))];
      }),
    );
  }

  private entryOf(whole: Unit, { units, count }: Phrase): Entry {
    const logShares = (given: keyof Unit): [number, number] => {
      const byLetter = sum(units.map((unit) => Math.log(this.letterShare(unit, given))));
      const total = this.totals[given].get(whole[given])!;
      return [Math.log((count + PRIOR_COUNT * Math.exp(byLetter)) / (total + PRIOR_COUNT)), byLetter];
    };
    const [direct, directByLetter] = logShares('source');
    const [inverse, inverseByLetter] = logShares('target');
    const scores = [direct, inverse, directByLetter, inverseByLetter, 1 / count];
    return [whole.target, ...scores.map((score) => Math.round(score * STEPS_PER_SCORE))];
  }

  private letterShare(unit: Unit, given: keyof Unit): number {
    return (
      this.phrases.get(unit.source)!.get(unit.target)!.count / this.letterTotals[given].get(unit[given])!
    );
  }
}
