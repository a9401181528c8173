import { PairIndex } from './pair-index.js';

export interface WeightedSequence {
  readonly symbols: ArrayLike<number>;
  /** How many times the sequence counts; above 0, and not always whole. */
  readonly weight: number;
}

/** Every n-gram seen, as a trie laid out like `NgramTables`. */
export interface NgramCounts {
  readonly symbol: Int32Array;
  readonly firstChild: Int32Array;
  /** The n-gram without its first symbol. */
  readonly suffix: Int32Array;
  readonly count: Float64Array;
}

/** The trie in order of arrival. Node 0 is the empty n-gram. */
class GrowingTrie {
  readonly parent = [0];
  readonly symbol = [0];
  readonly suffix = [0];
  readonly count = [0];
  private readonly index = new PairIndex();

  add(parent: number, symbol: number, suffix: number, weight: number): number {
    const node = this.index.add(parent, symbol) + 1;
    if (node === this.count.length) {
      this.parent.push(parent);
      this.symbol.push(symbol);
      this.suffix.push(suffix);
      this.count.push(0);
    }
    this.count[node]! += weight;
    return node;
  }
}

/** Symbols run from 0 to `symbolCount` − 1. One more, `symbolCount`, stands before and after each sequence. */
export function countNgrams(
  sequences: Iterable<WeightedSequence>,
  symbolCount: number,
  order: number,
): NgramCounts {
  const trie = new GrowingTrie();
  for (let symbol = 0; symbol <= symbolCount; symbol++) trie.add(0, symbol, 0, 0);
  for (const { symbols, weight } of sequences) {
    // contexts[n] is the node of the last n symbols.
    const contexts = [0, symbolCount + 1];
    for (let position = 0; position <= symbols.length; position++) {
      const symbol = symbols[position] ?? symbolCount;
      const longest = Math.min(order, position + 2);
      let shorter = 0;
      for (let length = 0; length < longest; length++) {
        const node = trie.add(contexts[length]!, symbol, shorter, weight);
        contexts[length] = shorter;
        shorter = node;
      }
      contexts[longest] = shorter;
    }
  }
  return breadthFirst(trie, symbolCount + 1);
}

function breadthFirst(trie: GrowingTrie, symbols: number): NgramCounts {
  const size = trie.count.length;
  const nodes = new Int32Array(size - 1).map((_, position) => position + 1);
  const bySymbol = countingSort(nodes, trie.symbol, symbols).sorted;
  const { sorted: children, starts } = countingSort(bySymbol, trie.parent, size);
  const queue = new Int32Array(size);
  const placeOf = new Int32Array(size);
  const firstChild = new Int32Array(size + 1).fill(size);
  for (let place = 0, queued = 1; place < size; place++) {
    const node = queue[place]!;
    placeOf[node] = place;
    firstChild[place] = queued;
    for (let child = starts[node]!; child < starts[node + 1]!; child++) queue[queued++] = children[child]!;
  }
  return {
    firstChild,
    symbol: queue.map((node) => trie.symbol[node]!),
    suffix: queue.map((node) => placeOf[trie.suffix[node]!]!),
    count: new Float64Array(size).map((_, place) => trie.count[queue[place]!]!),
  };
}

/** Stable. The nodes with key k are sorted[starts[k]] up to sorted[starts[k + 1]]. */
function countingSort(nodes: Int32Array, keyOf: readonly number[], keys: number) {
  const starts = new Int32Array(keys + 1);
  for (const node of nodes) starts[keyOf[node]! + 1]!++;
  for (let key = 0; key < keys; key++) starts[key + 1]! += starts[key]!;
  const free = starts.slice();
  const sorted = new Int32Array(nodes.length);
  for (const node of nodes) sorted[free[keyOf[node]!]!++] = node;
  return { sorted, starts };
}
