import { groupBy, sum } from '../../collections.js';
import { isVowel } from '../../text/letters.js';
import type { Unit } from '../align/aligner.js';
import type { RuleMatcher } from '../rules/matcher.js';
import type { Rule } from '../rules/rule-base.js';
import { inherentVowelOf } from '../rules/sounds.js';

/**
 * A spelling that no rule gives reads one sound and writes up to three. It counts as 10 bits in place of
 * infinitely many, and is so dear in the search that it is a last resort.
 */
const UNLISTED = { letters: 3, bits: 10, searchCost: 1000 };

/** One rule at work, or the lack of one. */
export interface Move extends Unit {
  /** −log2 P(target | source). */
  readonly bits: number;
  readonly listed: boolean;
}

interface Derivation {
  readonly moves: readonly Move[];
  readonly cost: number;
}

/** How much of the target is written → the best way there. */
type Column = Map<number, Derivation>;

/** The way between two rows of sounds with the fewest unlisted spellings, then the fewest bits. Empty if there is none. */
export function derive(matcher: RuleMatcher, source: string, target: string): readonly Move[] {
  const columns = Array.from({ length: source.length + 1 }, (): Column => new Map());
  columns[0]!.set(0, { moves: [], cost: 0 });
  for (let read = 0; ; read++) {
    const column = afterInsertions(columns[read]!, movesOf(matcher.insertingAt(source, read)), target);
    if (read === source.length) return column.get(target.length)?.moves ?? [];
    const listed = movesOf(matcher.readingAt(source, read));
    for (const [written, derivation] of column) {
      for (const move of [...listed, ...unlistedMoves(source.charAt(read), target.slice(written))]) {
        extend(columns[read + move.source.length]!, derivation, move, endsOf(move, target, written));
      }
    }
  }
}

function afterInsertions(column: Column, insertions: readonly Move[], target: string): Column {
  if (insertions.length === 0) return column;
  const next: Column = new Map();
  for (const [written, derivation] of column) {
    for (const move of insertions) extend(next, derivation, move, endsOf(move, target, written));
  }
  return next;
}

/** Where a move can stop in the target. An Indic consonant brings its own vowel, unless another vowel follows. */
function endsOf(move: Move, target: string, written: number): number[] {
  if (!target.startsWith(move.target, written)) return [];
  const end = written + move.target.length;
  return target[end] === inherentVowelOf(move.target) && !isVowel(target.charAt(end + 1))
    ? [end, end + 1]
    : [end];
}

function extend(column: Column, { moves, cost }: Derivation, move: Move, ends: readonly number[]): void {
  const total = cost + (move.listed ? move.bits : UNLISTED.searchCost + UNLISTED.bits * move.target.length);
  for (const end of ends) {
    if (total < (column.get(end)?.cost ?? Infinity))
      column.set(end, { moves: [...moves, move], cost: total });
  }
}

/** The outputs of one source share its probability by their weights: 1/k each, where the file gives none. */
function movesOf(rules: readonly Rule[]): Move[] {
  return [...groupBy(rules, ({ source }) => source).values()].flatMap((rivals) => {
    const total = sum(rivals.map(({ weight }) => weight));
    return rivals.map(({ source, output, weight }) => ({
      source,
      target: output,
      bits: Math.log2(total / weight),
      listed: true,
    }));
  });
}

function unlistedMoves(source: string, rest: string): Move[] {
  return Array.from({ length: Math.min(UNLISTED.letters, rest.length) + 1 }, (_, letters) => ({
    source,
    target: rest.slice(0, letters),
    bits: UNLISTED.bits,
    listed: false,
  }));
}
