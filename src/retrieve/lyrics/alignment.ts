import { soundsOf } from '../../text/lyrics/sounds.js';
import { GAP, type SoundTrack } from './sound-track.js';

/** Costs are whole numbers, in halves of a wrong letter. */
const EDIT = 2;
/** For going on elsewhere in the song: words out of order, a line left out, a film's name added. */
const JUMP = 4;
/** For starting or stopping inside a word. It is small, since a last word may be half typed. */
const CUT_WORD = 1;
/** For starting after each kind of `GAP`. People mostly remember how a song opens, or else how a line does. */
const START = [3 + CUT_WORD, 3, 2, 0];
/** A refrain is sung with small changes. */
const REFRAIN_SLACK = 3;
/** Bounds the work. A longer query is told apart well enough by its beginning. */
const ALIGNED_LETTERS = 120;

/** The sound keys of a query's words, as far as they are aligned. */
export function queryKeys(text: string): string[] {
  let letters = 0;
  return soundsOf(text).flatMap(({ key }) => ((letters += key.length) <= ALIGNED_LETTERS ? key : []));
}

/**
 * The cheapest way to find a query in a song: Sellers's (1980) approximate substring matching,
 * with a jump allowed after each word of the query.
 */
export class Alignment {
  /** From 0, when every letter is wrong, to 1 for the very opening. */
  readonly closeness: number;
  private readonly query: string;
  private readonly cost: number;
  /** Row i, column j: the cost of the query's first i letters, ending before the song's letter j. */
  private readonly rows: Uint16Array[];

  constructor(
    keys: readonly string[],
    private readonly song: SoundTrack,
    favourOpenings = true,
  ) {
    this.query = keys.join('');
    const width = song.gaps.length;
    const cells = new Uint16Array((this.query.length + 1) * width);
    this.rows = Array.from({ length: this.query.length + 1 }, (_, row) =>
      cells.subarray(row * width, (row + 1) * width),
    );
    this.start(favourOpenings ? GAP.opening : GAP.line);
    let done = 0;
    for (const key of keys) {
      if (done > 0) this.allowJump(this.rows[done]!);
      for (const end = done + key.length; done < end; done++) this.addLetter(done);
    }
    this.cost = this.costOfEnding(this.bestEnding());
    this.closeness = Math.max(0, 1 - this.cost / (EDIT * this.query.length + START[GAP.insideWord]!));
  }

  /** How often the song has the query about as well as at its best place. */
  timesSung(): number {
    const bound = this.cost + REFRAIN_SLACK;
    let times = 0;
    for (let column = 0; column < this.song.gaps.length; column++) {
      if (this.costOfEnding(column) > bound) continue;
      times++;
      // The next few columns end the same occurrence.
      column += JUMP;
    }
    return times;
  }

  /** The places of the song's letters that equal the query's. Each unbroken stretch is a list of its own. */
  matchedLetters(): number[][] {
    const stretches: number[][] = [[]];
    let column = this.bestEnding();
    for (let letter = this.query.length - 1; letter >= 0;) {
      const [above, row] = [this.rows[letter]!, this.rows[letter + 1]!];
      const isSame = this.query[letter] === this.song.letters[column - 1];
      if (row[column] === above[column - 1]! + (isSame ? 0 : EDIT)) {
        if (isSame) stretches[0]!.unshift(column - 1);
        letter--;
        column--;
      } else if (row[column] === above[column]! + EDIT) {
        letter--;
      } else if (row[column] === row[column - 1]! + EDIT) {
        column--;
      } else {
        column = row.indexOf(least(row));
        stretches.unshift([]);
      }
    }
    return stretches;
  }

  private start(cheapestGap: number): void {
    const { gaps } = this.song;
    const row = this.rows[0]!;
    for (let column = 0; column < row.length; column++)
      row[column] = START[Math.min(gaps[column]!, cheapestGap)]!;
  }

  private addLetter(letter: number): void {
    const { letters } = this.song;
    const code = this.query.charCodeAt(letter);
    const [above, row] = [this.rows[letter]!, this.rows[letter + 1]!];
    let diagonal = above[0]!;
    let left = (row[0] = diagonal + EDIT);
    for (let column = 1; column < row.length; column++) {
      const up = above[column]!;
      const matched = letters.charCodeAt(column - 1) === code ? diagonal : diagonal + EDIT;
      left = row[column] = Math.min(matched, Math.min(up, left) + EDIT);
      diagonal = up;
    }
  }

  private allowJump(row: Uint16Array): void {
    const landing = least(row) + JUMP;
    for (let column = 0; column < row.length; column++) {
      row[column] = Math.min(row[column]!, landing + this.costOfCut(column));
    }
  }

  private bestEnding(): number {
    let best = 0;
    for (let column = 1; column < this.song.gaps.length; column++) {
      if (this.costOfEnding(column) < this.costOfEnding(best)) best = column;
    }
    return best;
  }

  private costOfEnding(column: number): number {
    return this.rows[this.query.length]![column]! + this.costOfCut(column);
  }

  private costOfCut(column: number): number {
    return this.song.gaps[column] === GAP.insideWord ? CUT_WORD : 0;
  }
}

function least(row: Uint16Array): number {
  let value = row[0]!;
  for (let column = 1; column < row.length; column++) value = Math.min(value, row[column]!);
  return value;
}
