import { unique } from '../../collections.js';
import type { Model, Sections } from '../../formats/model-file.js';
import { estimateNgrams, type NgramOptions } from '../../ngram/estimate.js';
import type { NgramModel } from '../../ngram/model.js';
import { ngramSections, readNgramSections } from '../../ngram/sections.js';

/** Coarser than the n-gram file's default, which makes a model a fifth smaller. */
const STEPS_PER_NAT = 4;

/** A unit of the alphabet, as a node of a trie. Node 0 is the root, and node n is symbol n − 1. */
interface UnitNode {
  readonly longer: Map<string, number>;
  /** The symbols of this unit and of all that begin with it. */
  readonly symbols: number[];
}

/**
 * A character sequence model: an n-gram model of words, cut greedily into the longest units of an alphabet.
 * A state holds the n-gram state and the unit that further letters may still lengthen.
 */
export class SequenceModel {
  /** The state that the latest `score` led to. */
  nextState = 0;
  readonly start: number;
  private readonly nodes: UnitNode[];

  private constructor(
    private readonly alphabet: readonly string[],
    private readonly ngrams: NgramModel,
  ) {
    this.nodes = trieOf(alphabet);
    this.start = ngrams.start * this.nodes.length;
  }

  /** `words` maps each word to its weight. Their letters, and the beginnings of `units`, are units too. */
  static estimate(
    words: ReadonlyMap<string, number>,
    units: Iterable<string>,
    options: NgramOptions,
  ): SequenceModel {
    const beginnings = [...units].flatMap((unit) =>
      [...unit].map((_, last, all) => all.slice(0, last + 1).join('')),
    );
    const letters = new Set([...beginnings, ...words.keys()].join(''));
    const alphabet = unique([...letters, ...beginnings]).sort();
    const nodes = trieOf(alphabet);
    const sequences = Array.from(words, ([word, weight]) => ({ symbols: symbolsOf(word, nodes), weight }));
    return new SequenceModel(alphabet, estimateNgrams(sequences, alphabet.length, options));
  }

  static read(model: Model, name: string): SequenceModel {
    const { alphabet, ngrams } = readNgramSections(model, name);
    return new SequenceModel(alphabet, ngrams);
  }

  sections(name: string): Sections {
    return ngramSections(name, { alphabet: this.alphabet, ngrams: this.ngrams }, STEPS_PER_NAT);
  }

  /** What these letters add to a word's log-probability. Sets `nextState`. */
  score(state: number, text: string): number {
    const { nodes, ngrams } = this;
    let open = state % nodes.length;
    let context = (state - open) / nodes.length;
    let total = -this.bestCase(context, open);
    for (const letter of text) {
      if (open > 0 && !nodes[open]!.longer.has(letter)) {
        total += ngrams.score(context, open - 1);
        context = ngrams.nextState;
        open = 0;
      }
      open = nodes[open]!.longer.get(letter) ?? 0;
      if (open === 0) return -Infinity;
      if (nodes[open]!.longer.size > 0) continue;
      total += ngrams.score(context, open - 1);
      context = ngrams.nextState;
      open = 0;
    }
    this.nextState = context * nodes.length + open;
    return total + this.bestCase(context, open);
  }

  scoreEnd(state: number): number {
    const { nodes, ngrams } = this;
    const open = state % nodes.length;
    const context = (state - open) / nodes.length;
    if (open === 0) return ngrams.scoreEnd(context);
    return ngrams.score(context, open - 1) + ngrams.scoreEnd(ngrams.nextState) - this.bestCase(context, open);
  }

  scoreWord(word: string): number {
    const score = this.score(this.start, word);
    return score === -Infinity ? score : score + this.scoreEnd(this.nextState);
  }

  /** Charged for an open unit and refunded when it closes, so that a beam compares like with like. */
  private bestCase(context: number, open: number): number {
    if (open === 0) return 0;
    let best = -Infinity;
    for (const symbol of this.nodes[open]!.symbols) best = Math.max(best, this.ngrams.score(context, symbol));
    return best;
  }
}

/** `alphabet` is sorted, and holds every beginning of each of its units. */
function trieOf(alphabet: readonly string[]): UnitNode[] {
  const nodes = Array.from({ length: alphabet.length + 1 }, (): UnitNode => ({
    longer: new Map(),
    symbols: [],
  }));
  for (const [symbol, unit] of alphabet.entries()) {
    let node = nodes[0]!;
    for (const letter of unit) {
      if (!node.longer.has(letter)) node.longer.set(letter, symbol + 1);
      node = nodes[node.longer.get(letter)!]!;
      node.symbols.push(symbol);
    }
  }
  return nodes;
}

function symbolsOf(word: string, nodes: readonly UnitNode[]): number[] {
  const symbols: number[] = [];
  for (const letter of word) {
    const longer = nodes[(symbols.at(-1) ?? -1) + 1]!.longer.get(letter);
    if (longer) symbols.pop();
    symbols.push((longer ?? nodes[0]!.longer.get(letter)!) - 1);
  }
  return symbols;
}
