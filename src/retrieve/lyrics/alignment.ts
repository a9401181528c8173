import { soundsOf } from '../../text/lyrics/sounds.js';
import { GAP, type SoundTrack } from './sound-track.js';

/** Costs are whole numbers, in tenths of a wrong, missing or extra letter. */
const EDIT = 10;
/** For going on elsewhere in the song: words out of order, a line left out, a film's name added. */
const JUMP = 20;
/** For starting or stopping inside a word. It is small, since a last word may be half typed. */
const CUT_WORD = 3;
/** For starting after each kind of `GAP`. People mostly remember how a song opens, or else how a line does. */
const START = [20, 15, 10, 0];
/** A shorter query pays less of that, or an opening that is one letter off would beat the very word further down. */
const FULL_START_LETTERS = 8;
/** Bounds the work. A longer query is told apart well enough by its beginning. */
const ALIGNED_LETTERS = 120;

/** The sound keys of a query's words, as far as they are aligned. */
export function queryKeys(text: string): string[] {
  let letters = 0;
  return soundsOf(text).flatMap(({ key }) => ((letters += key.length) <= ALIGNED_LETTERS ? key : []));
}

/** Where an alignment stops: after so many letters of the query, and before this letter of the song. */
interface Ending {
  readonly row: number;
  readonly column: number;
  readonly cost: number;
}

/**
 * The cheapest way to find a query in a song: Sellers's approximate substring matching,
 * with a jump allowed after each word of the query.
 */
export class Alignment {
  private readonly query: string;
  /** Row i, column j: the cost of the query's first i letters, ending before the song's letter j. */
  private readonly rows: Uint16Array[];
  private readonly ending: Ending;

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
    this.ending = this.bestEnding();
  }

  /** From 0, when every letter is wrong, to 1 for the very opening. */
  get closeness(): number {
    return Math.max(0, 1 - this.ending.cost / (EDIT * this.query.length + START[GAP.insideWord]!));
  }

  /** The places of the song's letters that equal the query's. Each jump begins a new list. */
  matchedLetters(): number[][] {
    const stretches: number[][] = [[]];
    let { column } = this.ending;
    for (let letter = this.ending.row - 1; letter >= 0;) {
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
    const share = Math.min(1, Math.max(0.5, this.query.length / FULL_START_LETTERS));
    const costs = START.map((_, gap) => Math.round(share * START[Math.min(gap, cheapestGap)]!));
    const { gaps } = this.song;
    const row = this.rows[0]!;
    for (let column = 0; column < row.length; column++) row[column] = costs[gaps[column]!]!;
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

  private bestEnding(): Ending {
    const last = this.query.length;
    const endsInA = last > 1 && this.query.endsWith('a');
    let best: Ending = { row: last, column: 0, cost: Infinity };
    const consider = (row: number, column: number): void => {
      const cost = this.rows[row]![column]! + this.costOfCut(column);
      if (cost < best.cost) best = { row, column, cost };
    };
    for (let column = 0; column < this.song.gaps.length; column++) {
      consider(last, column);
      if (endsInA && this.mayHideA(column)) consider(last - 1, column);
    }
    return best;
  }

  /** A key has no `a` inside it, so the half-typed `ka` is looked for as the `k` of `kgj`, for `kagaz`. */
  private mayHideA(column: number): boolean {
    return this.song.gaps[column] === GAP.insideWord && !'aeiou'.includes(this.song.letters[column]!);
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
