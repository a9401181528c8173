import { addTo, getOrCreate, sum, unique } from '../../collections.js';
import type { AlignedPair } from '../align/align-pairs.js';
import type { Step } from '../beam-search.js';

/** A word as numbers: its tokens (letters or segments), and the label of each. */
export interface Example {
  readonly tokens: readonly number[];
  readonly labels: readonly number[];
}

/** Each token with the pieces of target that it may become, commonest first. */
export type StoredLabels = readonly (readonly [token: string, pieces: readonly string[]])[];

/** Stands for the token or piece beyond either end of a word. The others are numbered from 1. */
export const EDGE = 0;

const MOST_LABELS = 40;
/** A token keeps its commonest labels until they cover this share of its uses. */
const COVERAGE = 0.998;

/**
 * The labels open to each token, which keeps training quick. A label is a place in the token's own list. One more,
 * past the end of the list, stands for all its rare spellings: it is learnt like any other, and never written.
 */
export class Labels {
  private readonly tokenNumbers: Map<string, number>;
  private readonly steps: Step[][];
  private readonly pieceNumbers: number[][];
  /** Every piece's number is below this. */
  readonly pieceCount: number;

  constructor(readonly stored: StoredLabels) {
    const pieces = unique(stored.flatMap(([, own]) => own));
    const numbers = new Map(pieces.map((piece, place) => [piece, place + 1]));
    const rare = pieces.length + 1;
    this.pieceCount = rare + 1;
    this.tokenNumbers = new Map(stored.map(([token], place) => [token, place + 1]));
    this.steps = [[], ...stored.map(([, own]) => own.map((output) => ({ length: 1, output })))];
    this.pieceNumbers = [
      [EDGE],
      ...stored.map(([, own]) => [...own.map((piece) => numbers.get(piece)!), rare]),
    ];
  }

  static of(pairs: readonly AlignedPair[]): Labels {
    const counts = new Map<string, Map<string, number>>();
    for (const { source, target } of pairs.flatMap(({ units }) => units)) {
      addTo(
        getOrCreate(counts, source, () => new Map<string, number>()),
        target,
      );
    }
    return new Labels([...counts].map(([token, pieces]) => [token, commonest(pieces)]));
  }

  has(token: string): boolean {
    return this.tokenNumbers.has(token);
  }

  /** Undefined if training never met one of the tokens. */
  numbersOf(tokens: readonly string[]): number[] | undefined {
    if (!tokens.every((token) => this.has(token))) return undefined;
    return tokens.map((token) => this.tokenNumbers.get(token)!);
  }

  /** What each of a token's labels writes, the rare one left out. */
  stepsOf(token: number): readonly Step[] {
    return this.steps[token]!;
  }

  /** For each of a token's labels, a number that is the same wherever the same piece is written. */
  piecesOf(token: number): readonly number[] {
    return this.pieceNumbers[token]!;
  }

  /** One of the pairs that these labels were drawn from. */
  exampleOf(pair: AlignedPair): Example {
    const tokens = pair.units.map(({ source }) => this.tokenNumbers.get(source)!);
    const labels = pair.units.map(({ target }, position) => {
      const steps = this.stepsOf(tokens[position]!);
      const label = steps.findIndex(({ output }) => output === target);
      return label < 0 ? steps.length : label;
    });
    return { tokens, labels };
  }
}

function commonest(counts: ReadonlyMap<string, number>): string[] {
  const kept: string[] = [];
  let uncovered = COVERAGE * sum(counts.values());
  for (const [piece, count] of [...counts].sort((a, b) => b[1] - a[1])) {
    if (uncovered <= 0 || kept.length === MOST_LABELS) break;
    kept.push(piece);
    uncovered -= count;
  }
  return kept;
}
