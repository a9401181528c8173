import { PairIndex } from '../../ngram/pair-index.js';

/** A sentence and its translation, each as the numbers of its words. */
export type NumberedPair = readonly [source: Int32Array, target: Int32Array];

/** 0 is the source side and 1 the target side. */
export type Side = 0 | 1;

/** Parallel sentences, with a number for every two words that meet in a pair of them: a meeting. */
export class Bitext {
  /** By side, one more than the highest word number. */
  readonly vocabularySizes: [number, number] = [0, 0];
  /** By side, each meeting's word. */
  readonly wordOfMeeting: readonly [Int32Array, Int32Array];
  private readonly meetings = new PairIndex();

  constructor(readonly pairs: readonly NumberedPair[]) {
    const sources: number[] = [];
    const targets: number[] = [];
    for (const [sourceWords, targetWords] of pairs) {
      for (const source of sourceWords) {
        for (const target of targetWords) {
          if (this.meetings.add(source, target) < sources.length) continue;
          sources.push(source);
          targets.push(target);
        }
      }
      this.vocabularySizes[0] = Math.max(this.vocabularySizes[0], Math.max(...sourceWords) + 1);
      this.vocabularySizes[1] = Math.max(this.vocabularySizes[1], Math.max(...targetWords) + 1);
    }
    this.wordOfMeeting = [Int32Array.from(sources), Int32Array.from(targets)];
  }

  get meetingCount(): number {
    return this.meetings.size;
  }

  /** The meetings of a pair as a grid, with a row for each source word and a column for each target word. */
  grid([sourceWords, targetWords]: NumberedPair): Int32Array {
    const grid = new Int32Array(sourceWords.length * targetWords.length);
    let cell = 0;
    for (const source of sourceWords) {
      for (const target of targetWords) grid[cell++] = this.meetings.find(source, target);
    }
    return grid;
  }
}
