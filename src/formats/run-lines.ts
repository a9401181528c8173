import type { Hit } from './records.js';

const SLAB_BYTES = 1 << 20;
/** The longest that a rank and a score can be, with their spaces. */
const NUMBERS_BYTES = 40;
const MOST_BYTES_PER_UNIT = 3;
const [SPACE, POINT, ZERO, TILDE] = [0x20, 0x2e, 0x30, 0x7e];
const DECIMALS = 9;
const SCALE = 10 ** DECIMALS;
/** Outside this range, nine decimals are too few digits or more than a double has. */
const USUAL_SCORES = { least: 1e-3, most: 1e6 };

/** Whether rounding keeps every two different scores apart, so that the file ranks exactly as the run does. */
function mayRound(hits: readonly Hit[]): boolean {
  return hits.every(({ score }, rank) => {
    const above = hits[rank === 0 ? 0 : rank - 1]!.score;
    const staysApart = above === score || Math.round(above * SCALE) > Math.round(score * SCALE);
    return staysApart && score >= USUAL_SCORES.least && score < USUAL_SCORES.most;
  });
}

/** Lays out a run's lines as bytes. Making strings for a million lines takes longer than ranking them. */
export class RunLines {
  private bytes = Buffer.alloc(0);
  private size = 0;

  constructor(private readonly tag: string) {}

  get isFull(): boolean {
    return this.size >= SLAB_BYTES;
  }

  /** `hits` are in their final order. */
  add(topic: string, hits: readonly Hit[]): void {
    const [start, end] = [`${topic} Q0 `, ` ${this.tag}\n`];
    const rounded = mayRound(hits);
    for (let rank = 1; rank <= hits.length; rank++) {
      const { id, score } = hits[rank - 1]!;
      const bytes = this.withRoom(
        MOST_BYTES_PER_UNIT * (start.length + id.length + end.length) + NUMBERS_BYTES,
      );
      let at = putText(id, bytes, putText(start, bytes, this.size));
      bytes[at++] = SPACE;
      at = putInteger(rank, bytes, at);
      bytes[at++] = SPACE;
      at = rounded ? putRounded(score, bytes, at) : putText(String(score), bytes, at);
      this.size = putText(end, bytes, at);
    }
  }

  /** The lines added since the last call. */
  take(): Buffer {
    const lines = this.bytes.subarray(0, this.size);
    [this.bytes, this.size] = [Buffer.alloc(0), 0];
    return lines;
  }

  private withRoom(count: number): Buffer {
    if (this.size + count <= this.bytes.length) return this.bytes;
    const larger = Buffer.allocUnsafe(2 * Math.max(SLAB_BYTES, this.size + count));
    this.bytes.copy(larger, 0, 0, this.size);
    return (this.bytes = larger);
  }
}

// For a few bytes, a loop is quicker than a call into Buffer. Each gives the position after what it wrote.

function putText(text: string, bytes: Buffer, start: number): number {
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > TILDE) return start + bytes.write(text, start);
    bytes[start + index] = code;
  }
  return start + text.length;
}

function putInteger(value: number, bytes: Buffer, start: number, leastDigits = 1): number {
  let end = start;
  for (let bound = 1; bound <= value || end - start < leastDigits; bound *= 10) end++;
  for (let at = end - 1, rest = value | 0; at >= start; at--, rest = (rest / 10) | 0)
    bytes[at] = ZERO + (rest % 10);
  return end;
}

function putRounded(score: number, bytes: Buffer, start: number): number {
  const scaled = Math.round(score * SCALE);
  const whole = Math.floor(scaled / SCALE);
  const point = putInteger(whole, bytes, start);
  bytes[point] = POINT;
  let end = putInteger(scaled - whole * SCALE, bytes, point + 1, DECIMALS);
  while (bytes[end - 1] === ZERO) end--;
  return end === point + 1 ? point : end;
}
