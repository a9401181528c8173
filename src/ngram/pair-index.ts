/** Numbers pairs of integers 0, 1, 2 … in order of arrival: a hash table that makes no object per entry. */
export class PairIndex {
  size = 0;
  /** Triples of first, second and number + 1, where 0 marks a free slot. */
  private slots = new Int32Array(3 * 1024);
  private mask = 1023;

  /** -1 for a pair that was never added. */
  find(first: number, second: number): number {
    return this.slots[this.slotOf(first, second) + 2]! - 1;
  }

  /** The pair's number, old or new. */
  add(first: number, second: number): number {
    const known = this.find(first, second);
    if (known >= 0) return known;
    if (2 * this.size > this.mask) this.grow();
    this.put(first, second, ++this.size);
    return this.size - 1;
  }

  private slotOf(first: number, second: number): number {
    const { slots, mask } = this;
    const mixed = Math.imul(Math.imul(first, 0x9e3779b1) ^ second, 0x85ebca6b);
    for (let probe = mixed ^ (mixed >>> 15); ; probe++) {
      const slot = 3 * (probe & mask);
      if (slots[slot + 2] === 0 || (slots[slot] === first && slots[slot + 1] === second)) return slot;
    }
  }

  private put(first: number, second: number, value: number): void {
    const slot = this.slotOf(first, second);
    this.slots[slot] = first;
    this.slots[slot + 1] = second;
    this.slots[slot + 2] = value;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(2 * old.length);
    this.mask = 2 * this.mask + 1;
    for (let slot = 0; slot < old.length; slot += 3) {
      if (old[slot + 2] !== 0) this.put(old[slot]!, old[slot + 1]!, old[slot + 2]!);
    }
  }
}
