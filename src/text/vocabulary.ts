/** The words that begin with some prefix. A node of a trie that is built only where it is walked. */
export class Prefix {
  private children: Map<number, Prefix | undefined> | undefined;

  constructor(
    private readonly sorted: readonly string[],
    private readonly length: number,
    private readonly first: number,
    private readonly end: number,
  ) {}

  get isWord(): boolean {
    return this.sorted[this.first]?.length === this.length;
  }

  /** This prefix followed by `text`; undefined if no word goes on that way. */
  extend(text: string, from = 0): Prefix | undefined {
    return from === text.length ? this : this.child(text.charCodeAt(from))?.extend(text, from + 1);
  }

  private child(code: number): Prefix | undefined {
    const children = (this.children ??= new Map<number, Prefix | undefined>());
    const known = children.get(code);
    if (known || children.has(code)) return known;
    const first = this.firstWithCodeAtLeast(code);
    const end = this.firstWithCodeAtLeast(code + 1);
    const child = first < end ? new Prefix(this.sorted, this.length + 1, first, end) : undefined;
    children.set(code, child);
    return child;
  }

  private firstWithCodeAtLeast(code: number): number {
    let low = this.first;
    let high = this.end;
    while (low < high) {
      const middle = (low + high) >>> 1;
      // Past a word's end charCodeAt gives NaN, which rightly sorts the prefix itself first.
      if (this.sorted[middle]!.charCodeAt(this.length) >= code) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}

/** A set of word forms (see `wordForm`) that a decoder can be held to, letter by letter. */
export class Vocabulary {
  readonly root: Prefix;

  /** `sorted` holds distinct words in the order of `Array.prototype.sort`. */
  constructor(readonly sorted: readonly string[]) {
    this.root = new Prefix(sorted, 0, 0, sorted.length);
  }

  static of(words: Iterable<string>): Vocabulary {
    return new Vocabulary([...new Set(words)].sort());
  }

  has(word: string): boolean {
    return this.root.extend(word)?.isWord ?? false;
  }
}
