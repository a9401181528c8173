/** The `depth` best of the documents that scored above 0, best first. Of two equals, the higher rank wins. */
export function topDocuments(scores: Float64Array, idRanks: Uint32Array, depth: number): Uint32Array {
  const heap = new WorstFirstHeap(scores, idRanks, Math.min(depth, scores.length));
  let threshold = Number.MIN_VALUE;
  for (let document = 0; document < scores.length; document++) {
    if (scores[document]! >= threshold) threshold = heap.offer(document);
  }
  return heap.drain();
}

class WorstFirstHeap {
  private readonly documents: Uint32Array;
  private size = 0;

  constructor(
    private readonly scores: Float64Array,
    private readonly idRanks: Uint32Array,
    capacity: number,
  ) {
    this.documents = new Uint32Array(capacity);
  }

  /** Keeps the document if it is among the best so far. Gives the score below which none will be. */
  offer(document: number): number {
    const { documents } = this;
    if (this.size < documents.length) this.addLeaf(document);
    else if (this.isWorse(documents[0]!, document)) this.replaceWorst(document);
    return this.size < documents.length ? Number.MIN_VALUE : this.scores[documents[0]!]!;
  }

  /** Sorts what was kept, best first, which uses the heap up. */
  drain(): Uint32Array {
    const kept = this.documents.subarray(0, this.size);
    while (this.size > 1) {
      const worst = kept[0]!;
      this.replaceWorst(kept[--this.size]!);
      kept[this.size] = worst;
    }
    return kept;
  }

  private addLeaf(document: number): void {
    const { documents } = this;
    let place = this.size++;
    while (place > 0 && this.isWorse(document, documents[(place - 1) >> 1]!)) {
      documents[place] = documents[(place - 1) >> 1]!;
      place = (place - 1) >> 1;
    }
    documents[place] = document;
  }

  private replaceWorst(document: number): void {
    const { documents, size } = this;
    let place = 0;
    for (let child = 1; child < size; child = 2 * place + 1) {
      if (child + 1 < size && this.isWorse(documents[child + 1]!, documents[child]!)) child++;
      if (!this.isWorse(documents[child]!, document)) break;
      documents[place] = documents[child]!;
      place = child;
    }
    documents[place] = document;
  }

  private isWorse(left: number, right: number): boolean {
    const difference = this.scores[left]! - this.scores[right]!;
    return difference < 0 || (difference === 0 && this.idRanks[left]! < this.idRanks[right]!);
  }
}
