import { PairIndex } from '../../ngram/pair-index.js';

/** A piece of a source word with the piece of the target word that spells it. One of them may be empty. */
export interface Unit {
  readonly source: string;
  readonly target: string;
}

/** How many source letters and how many target letters a unit may have. */
export type Shape = readonly [source: number, target: number];

/** A pair of words, each as the numbers of its pieces: `pieces[start * stride + letters]`. */
interface EncodedPair {
  readonly source: readonly number[];
  readonly target: readonly number[];
}

/** Numbers the units, and lays out all the ways to cut one pair into them. Its arrays are reused for each pair. */
export class Lattice {
  /** The units met so far, by number. */
  readonly units: Unit[] = [];
  /** Cell 0 is the start of both words, and this one their end. */
  lastCell = 0;
  /** Edge e leads from cell from[e] to cell to[e] through unit[e]. Edges are in the order of `from`. */
  edges = 0;
  readonly from: number[] = [];
  readonly to: number[] = [];
  readonly unit: number[] = [];
  private readonly index = new PairIndex();
  private readonly pieces: string[] = [];
  private readonly pieceNumbers = new Map<string, number>();
  private readonly stride: number;

  constructor(private readonly shapes: readonly Shape[]) {
    this.stride = Math.max(...shapes.flat()) + 1;
  }

  encode({ source, target }: Unit): EncodedPair {
    return { source: this.piecesOf(source), target: this.piecesOf(target) };
  }

  /** Lays out a pair over the units whose weight is above 0. Without weights, over all units, new ones included. */
  layOut({ source, target }: EncodedPair, weights?: Float64Array): void {
    const { stride, shapes } = this;
    const rows = source.length / stride;
    const columns = target.length / stride;
    const reached = new Array<boolean>(rows * columns).fill(false);
    reached[0] = true;
    this.lastCell = rows * columns - 1;
    this.edges = 0;
    for (let row = 0, cell = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++, cell++) {
        if (!reached[cell]) continue;
        for (const shape of shapes) {
          if (row + shape[0] >= rows || column + shape[1] >= columns) continue;
          const sourcePiece = source[row * stride + shape[0]]!;
          const targetPiece = target[column * stride + shape[1]]!;
          const unit = weights
            ? this.index.find(sourcePiece, targetPiece)
            : this.add(sourcePiece, targetPiece);
          if (weights && (unit < 0 || weights[unit] === 0)) continue;
          const next = cell + shape[0] * columns + shape[1];
          reached[next] = true;
          this.from[this.edges] = cell;
          this.to[this.edges] = next;
          this.unit[this.edges++] = unit;
        }
      }
    }
  }

  /** For each cell, the summed weight of the paths that reach it. */
  forward(weights: Float64Array): number[] {
    const { from, to, unit } = this;
    const sums = this.zeros();
    sums[0] = 1;
    for (let edge = 0; edge < this.edges; edge++)
      sums[to[edge]!]! += sums[from[edge]!]! * weights[unit[edge]!]!;
    return sums;
  }

  /** Adds to `counts` how often each unit is expected in this pair, times `count` (forward-backward). */
  expect(weights: Float64Array, count: number, counts: Float64Array): void {
    const { from, to, unit } = this;
    const before = this.forward(weights);
    const after = this.zeros();
    after[this.lastCell] = count / before[this.lastCell]!;
    if (!Number.isFinite(after[this.lastCell])) return;
    for (let edge = this.edges - 1; edge >= 0; edge--) {
      const onward = weights[unit[edge]!]! * after[to[edge]!]!;
      after[from[edge]!]! += onward;
      counts[unit[edge]!]! += before[from[edge]!]! * onward;
    }
  }

  /** The units of the heaviest path (Viterbi), if any path reaches the end. */
  best(weights: Float64Array): Unit[] | undefined {
    const { from, to, unit } = this;
    const heaviest = this.zeros();
    const lastEdge = this.zeros();
    heaviest[0] = 1;
    for (let edge = 0; edge < this.edges; edge++) {
      const weight = heaviest[from[edge]!]! * weights[unit[edge]!]!;
      // Paths that differ only in order tie; rounding must not choose among them.
      if (weight <= heaviest[to[edge]!]! * (1 + 1e-9)) continue;
      heaviest[to[edge]!] = weight;
      lastEdge[to[edge]!] = edge;
    }
    if (heaviest[this.lastCell] === 0) return undefined;
    const path: Unit[] = [];
    for (let cell = this.lastCell; cell > 0; cell = from[lastEdge[cell]!]!) {
      path.push(this.units[unit[lastEdge[cell]!]!]!);
    }
    return path.reverse();
  }

  private zeros(): number[] {
    return new Array<number>(this.lastCell + 1).fill(0);
  }

  private add(sourcePiece: number, targetPiece: number): number {
    const unit = this.index.add(sourcePiece, targetPiece);
    this.units[unit] ??= { source: this.pieces[sourcePiece]!, target: this.pieces[targetPiece]! };
    return unit;
  }

  private piecesOf(word: string): number[] {
    const letters = [...word];
    const numbers: number[] = [];
    for (let start = 0; start <= letters.length; start++) {
      for (let length = 0, piece = ''; length < this.stride; piece += letters[start + length++] ?? '') {
        if (!this.pieceNumbers.has(piece)) this.pieceNumbers.set(piece, this.pieces.push(piece) - 1);
        numbers.push(this.pieceNumbers.get(piece)!);
      }
    }
    return numbers;
  }
}
