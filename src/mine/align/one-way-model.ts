import { sum } from '../../collections.js';
import type { Bitext, NumberedPair, Side } from './bitext.js';
import { type Emissions, JumpModel, model1Posteriors } from './hmm.js';

/** Added to every count, so that a rare word cannot claim all its neighbours (Moore, 2004). */
const PSEUDO_COUNT = 2e-3;

/** Explains each word of one side as the translation of at most one word of the other. */
export class OneWayModel {
  private readonly jumps = new JumpModel();
  /** By meeting: P(explained word | given word), and the links counted in this round. */
  private readonly translation: Float32Array;
  private readonly linkCounts: Float32Array;
  /** By explained word: the same, for translating nothing. */
  private readonly unlinked: Float64Array;
  private readonly unlinkedCounts: Float64Array;

  constructor(
    private readonly bitext: Bitext,
    private readonly explained: Side,
  ) {
    this.translation = new Float32Array(bitext.meetingCount).fill(1);
    this.linkCounts = new Float32Array(bitext.meetingCount);
    this.unlinked = new Float64Array(bitext.vocabularySizes[explained]).fill(1);
    this.unlinkedCounts = new Float64Array(this.unlinked.length);
  }

  /** The probability of each link in a pair's grid, under the HMM or Model 1. */
  posteriors(pair: NumberedPair, grid: Int32Array, useJumps: boolean): Float64Array {
    const words = pair[this.explained];
    const positions = pair[1 - this.explained]!.length;
    const inGridOrder = new Float64Array(grid.length);
    for (let cell = 0; cell < grid.length; cell++) inGridOrder[cell] = this.translation[grid[cell]!]!;
    const emissions: Emissions = {
      positions,
      linked: this.explained === 0 ? inGridOrder : transposed(inGridOrder, positions),
      unlinked: Float64Array.from(words, (word) => this.unlinked[word]!),
    };
    const posteriors = useJumps ? this.jumps.posteriors(emissions) : model1Posteriors(emissions);
    return this.explained === 0 ? posteriors : transposed(posteriors, words.length);
  }

  /** Counts a pair's links, given as a probability for each cell of its grid. What a word has left is unlinked. */
  count(pair: NumberedPair, grid: Int32Array, links: Float64Array): void {
    const wordOf = this.bitext.wordOfMeeting[this.explained];
    for (const word of pair[this.explained]) this.unlinkedCounts[word]!++;
    for (let cell = 0; cell < grid.length; cell++) {
      this.linkCounts[grid[cell]!]! += links[cell]!;
      this.unlinkedCounts[wordOf[grid[cell]!]!]! -= links[cell]!;
    }
  }

  /** Turns this round's counts into probabilities. */
  maximise(): void {
    const { translation, linkCounts, unlinked, unlinkedCounts } = this;
    const givenWord = this.bitext.wordOfMeeting[1 - this.explained]!;
    const unseen = PSEUDO_COUNT * unlinked.length;
    const totals = new Float64Array(this.bitext.vocabularySizes[1 - this.explained]!).fill(unseen);
    linkCounts.forEach((count, meeting) => (totals[givenWord[meeting]!]! += count));
    linkCounts.forEach((count, meeting) => {
      translation[meeting] = (count + PSEUDO_COUNT) / totals[givenWord[meeting]!]!;
    });
    const unlinkedTotal = sum(unlinkedCounts) + unseen;
    unlinked.set(unlinkedCounts.map((count) => (count + PSEUDO_COUNT) / unlinkedTotal));
    linkCounts.fill(0);
    unlinkedCounts.fill(0);
    this.jumps.maximise();
  }
}

function transposed(matrix: Float64Array, rows: number): Float64Array {
  const columns = matrix.length / rows;
  const result = new Float64Array(matrix.length);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++)
      result[column * rows + row] = matrix[row * columns + column]!;
  }
  return result;
}
