/** Documents and their scores, best first. */
export interface Ranking {
  readonly documents: Uint32Array;
  readonly scores: Float64Array;
}

const ABOVE_ZERO = Number.MIN_VALUE;
/** A prime, so that the sample does not keep step with a collection's layout. */
const SAMPLE_STRIDE = 23;

/** The `depth` best of the documents that scored above 0. Of two equals, the higher `idRanks` wins. */
export function topDocuments(scores: Float64Array, idRanks: Uint32Array, depth: number): Ranking {
  const floor = likelyFloor(scores, idRanks, depth);
  const heap = new WorstFirstHeap(idRanks, depth).offerAll(scores, floor, 1);
  if (heap.isFull || floor === ABOVE_ZERO) return heap.drain();
  return new WorstFirstHeap(idRanks, depth).offerAll(scores, ABOVE_ZERO, 1).drain();
}

/** A score that, by a sample, a few more than `depth` documents reach. It spares the heap most of its work. */
function likelyFloor(scores: Float64Array, idRanks: Uint32Array, depth: number): number {
  const expected = depth / SAMPLE_STRIDE;
  const withMargin = Math.ceil(expected + 2 * Math.sqrt(expected)) + 1;
  return new WorstFirstHeap(idRanks, withMargin).offerAll(scores, ABOVE_ZERO, SAMPLE_STRIDE).floor;
}

/** Nearly every document is passed over, so this loop is kept apart from the heap's code. */
function nextAtLeast(floor: number, scores: Float64Array, start: number, stride: number): number {
  const { length } = scores;
  let document = start;
  while (document < length && scores[document]! < floor) document += stride;
  return document;
}

class WorstFirstHeap {
  private readonly documents: Uint32Array;
  private readonly scores: Float64Array;
  private size = 0;

  constructor(
    private readonly idRanks: Uint32Array,
    capacity: number,
  ) {
    this.documents = new Uint32Array(Math.min(capacity, idRanks.length));
    this.scores = new Float64Array(this.documents.length);
  }

  get isFull(): boolean {
    return this.size === this.documents.length;
  }

  /** A lower score cannot get in. */
  get floor(): number {
    return this.isFull ? this.scores[0]! : ABOVE_ZERO;
  }

  /** Keeps the best of every `stride`th document that scored at least `lowest`. */
  offerAll(scores: Float64Array, lowest: number, stride: number): this {
    let floor = lowest;
    for (
      let document = 0;
      (document = nextAtLeast(floor, scores, document, stride)) < scores.length;
      document += stride
    ) {
      const score = scores[document]!;
      if (!this.isFull) this.addLeaf(document, score);
      else if (this.isWorse(0, document, score)) this.replaceWorst(document, score);
      floor = Math.max(floor, this.floor);
    }
    return this;
  }

  /** Sorts what was kept, which uses the heap up. */
  drain(): Ranking {
    const documents = this.documents.subarray(0, this.size);
    const scores = this.scores.subarray(0, this.size);
    while (this.size > 1) {
      const last = --this.size;
      const document = documents[last]!;
      const score = scores[last]!;
      this.move(0, last);
      this.replaceWorst(document, score);
    }
    return { documents, scores };
  }

  private addLeaf(document: number, score: number): void {
    this.rise(this.size++, document, score);
  }

  /** Floyd's way, with half the comparisons: the gap sinks to a leaf, and the newcomer rises from there. */
  private replaceWorst(document: number, score: number): void {
    const { documents, scores, size } = this;
    let gap = 0;
    for (let child = 1; child < size; child = 2 * gap + 1) {
      if (child + 1 < size) child += Number(this.isWorse(child + 1, documents[child]!, scores[child]!));
      this.move(child, gap);
      gap = child;
    }
    this.rise(gap, document, score);
  }

  private rise(start: number, document: number, score: number): void {
    let gap = start;
    for (; gap > 0 && !this.isWorse((gap - 1) >> 1, document, score); gap = (gap - 1) >> 1) {
      this.move((gap - 1) >> 1, gap);
    }
    this.documents[gap] = document;
    this.scores[gap] = score;
  }

  private move(from: number, to: number): void {
    this.documents[to] = this.documents[from]!;
    this.scores[to] = this.scores[from]!;
  }

  /** Whether the entry at a place ranks below the given document. */
  private isWorse(place: number, document: number, score: number): boolean {
    const kept = this.scores[place]!;
    return kept === score ? this.idRanks[this.documents[place]!]! < this.idRanks[document]! : kept < score;
  }
}
