/**
 * A trie of n-grams in breadth-first order, siblings by symbol. Node 0 is the empty n-gram, and node s + 1 the
 * unigram of symbol s. The last unigram is the boundary, which both opens and ends a sequence.
 */
export interface NgramTables {
  readonly symbol: Int32Array;
  /** Node n's children are firstChild[n] up to firstChild[n + 1]. */
  readonly firstChild: Int32Array;
  readonly logProbability: Float32Array;
  /** Added to the log-probability of a symbol that never followed this n-gram. */
  readonly backOff: Float32Array;
}

/** Some of a model's symbols, as `NgramModel.choice` prepares them. */
export interface SymbolChoice {
  readonly likeliestFirst: readonly number[];
  readonly includes: Uint8Array;
}

type SymbolVisitor = (symbol: number, logProbability: number, nextState: number) => void;

/** A back-off n-gram model, read as an automaton. A state is an integer, and no step allocates. */
export class NgramModel {
  readonly symbolCount: number;
  /** The state before a sequence's first symbol. */
  readonly start: number;
  /** The state that the latest `score` led to. */
  nextState = 0;
  /** Each n-gram without its first symbol. Filled in as n-grams are reached, so that loading is quick. */
  private readonly suffix: Int32Array;
  /** The call of `forEachLikely` that last met each symbol. */
  private readonly metIn: Float64Array;
  private calls = 0;

  constructor(readonly tables: NgramTables) {
    this.symbolCount = tables.firstChild[1]! - 2;
    this.suffix = new Int32Array(tables.symbol.length);
    this.metIn = new Float64Array(this.symbolCount);
    this.start = this.stateAfter(0, this.symbolCount + 1);
  }

  /** ln P(symbol | state). Sets `nextState`. */
  score(state: number, symbol: number): number {
    let penalty = 0;
    for (let context = state; ; context = this.suffix[context]!) {
      const node = this.child(context, symbol);
      if (node > 0) {
        this.nextState = this.stateAfter(context, node);
        return penalty + this.tables.logProbability[node]!;
      }
      penalty += this.tables.backOff[context]!;
    }
  }

  /** ln P(the sequence ends | state). */
  scoreEnd(state: number): number {
    return this.score(state, this.symbolCount);
  }

  /** ln P(symbols), their end included. */
  scoreSequence(symbols: Iterable<number>): number {
    let total = 0;
    this.nextState = this.start;
    for (const symbol of symbols) total += this.score(this.nextState, symbol);
    return total + this.scoreEnd(this.nextState);
  }

  choice(symbols: readonly number[]): SymbolChoice {
    const { logProbability } = this.tables;
    const includes = new Uint8Array(this.symbolCount + 1);
    for (const symbol of symbols) includes[symbol] = 1;
    const likeliestFirst = symbols.toSorted((a, b) => logProbability[b + 1]! - logProbability[a + 1]!);
    return { likeliestFirst, includes };
  }

  /**
   * Visits the chosen symbols that score above `floor`. Much quicker than scoring each: it backs off only once,
   * and stops when the back-off weights alone fall to the floor.
   */
  forEachLikely(state: number, choice: SymbolChoice, floor: number, visit: SymbolVisitor): void {
    const { symbol: symbolOf, firstChild, logProbability, backOff } = this.tables;
    const { includes, likeliestFirst } = choice;
    const { metIn } = this;
    const call = ++this.calls;
    let penalty = 0;
    for (let context = state; context > 0; context = this.suffix[context]!) {
      if (penalty <= floor) return;
      for (let node = firstChild[context]!, end = firstChild[context + 1]!; node < end; node++) {
        const symbol = symbolOf[node]!;
        if (includes[symbol] === 0 || metIn[symbol] === call) continue;
        metIn[symbol] = call;
        const score = penalty + logProbability[node]!;
        if (score > floor) visit(symbol, score, this.stateAfter(context, node));
      }
      penalty += backOff[context]!;
    }
    for (const symbol of likeliestFirst) {
      const score = penalty + logProbability[symbol + 1]!;
      if (score <= floor) return;
      if (metIn[symbol] !== call) visit(symbol, score, this.stateAfter(0, symbol + 1));
    }
  }

  /** 0 if the symbol never followed the context. */
  private child(context: number, symbol: number): number {
    if (context === 0) return symbol + 1;
    const { symbol: symbolOf, firstChild } = this.tables;
    let low = firstChild[context]!;
    let high = firstChild[context + 1]!;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (symbolOf[middle] === symbol) return middle;
      if (symbolOf[middle]! < symbol) low = middle + 1;
      else high = middle;
    }
    return 0;
  }

  /** The longest end of an n-gram that anything has followed. */
  private stateAfter(context: number, node: number): number {
    const { firstChild } = this.tables;
    this.link(context, node);
    let state = node;
    while (firstChild[state] === firstChild[state + 1]) state = this.suffix[state]!;
    return state;
  }

  private link(context: number, node: number): void {
    if (context === 0 || this.suffix[node] !== 0) return;
    const shorter = this.suffix[context]!;
    this.suffix[node] = this.child(shorter, this.tables.symbol[node]!);
    this.link(shorter, this.suffix[node]);
  }
}
