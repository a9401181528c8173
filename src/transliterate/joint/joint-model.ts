import { addTo, getOrCreate, groupBy } from '../../collections.js';
import { jsonOf, jsonSection, sectionOf, type Model, type Sections } from '../../formats/model-file.js';
import { estimateNgrams, type NgramOptions } from '../../ngram/estimate.js';
import type { NgramModel, SymbolChoice } from '../../ngram/model.js';
import { decodeNgrams, encodeNgrams } from '../../ngram/stored.js';
import type { AlignedPair } from '../align/align-pairs.js';
import type { Unit } from '../align/aligner.js';
import { beamSearch, type Offer, type Path, type SearchOptions, type Step } from '../beam-search.js';

export interface UnitStep extends Step {
  /** The unit's place in `JointModel.units`. */
  readonly symbol: number;
}

/** The joint source-channel model (Li et al., 2004): an n-gram model whose symbols are aligned units. */
export class JointModel {
  readonly steps: readonly UnitStep[];
  private readonly stepsBySource: Map<string, UnitStep[]>;
  private readonly longestSource: number;
  private readonly choices = new Map<string, SymbolChoice>();

  constructor(
    readonly units: readonly Unit[],
    readonly ngrams: NgramModel,
  ) {
    this.steps = units.map(({ source, target }, symbol) => ({
      length: [...source].length,
      output: target,
      symbol,
    }));
    this.stepsBySource = groupBy(this.steps, ({ symbol }) => units[symbol]!.source);
    this.longestSource = this.steps.reduce((longest, { length }) => Math.max(longest, length), 0);
  }

  /** `units` numbers the symbols, and must hold every unit of the pairs. */
  static estimate(
    pairs: readonly AlignedPair[],
    options: NgramOptions,
    units = [...unitUses(pairs).keys()],
  ): JointModel {
    const symbols = new Map(units.map((unit, symbol) => [unit, symbol]));
    const sequences = pairs.map((pair) => ({
      symbols: pair.units.map((unit) => symbols.get(unit)!),
      weight: pair.count,
    }));
    return new JointModel(units, estimateNgrams(sequences, units.length, options));
  }

  static read(model: Model): JointModel {
    const units = (jsonOf(model, 'units') as [string, string][]).map(([source, target]) => ({
      source,
      target,
    }));
    return new JointModel(units, decodeNgrams(sectionOf(model, 'ngrams')));
  }

  sections(): Sections {
    const units = this.units.map(({ source, target }) => [source, target]);
    return { units: jsonSection(units), ngrams: encodeNgrams(this.ngrams) };
  }

  /** The same model, reading what this one writes. */
  reversed(): JointModel {
    const units = this.units.map(({ source, target }) => ({ source: target, target: source }));
    return new JointModel(units, this.ngrams);
  }

  /** Spellings with ln P(word, spelling). */
  search(word: string, options: SearchOptions): Path<UnitStep>[] {
    const { ngrams, steps } = this;
    const letters = [...word];
    const choices = this.choicesIn(letters);
    const expand = (position: number, state: number, offer: Offer<UnitStep>, floor: number): void =>
      ngrams.forEachLikely(state, choices[position]!, floor, (symbol, score, next) =>
        offer(steps[symbol]!, score, next),
      );
    const finish = (state: number): number => ngrams.scoreEnd(state);
    return beamSearch({ length: letters.length, start: ngrams.start, expand, finish }, options);
  }

  /** For each position in a word, and for its end, the units whose source stands there. */
  choicesIn(letters: readonly string[]): SymbolChoice[] {
    return [...letters, ''].map((_, position) => this.choiceAt(letters, position));
  }

  /** The longest source that stands here decides all the others, so it is the key of the cache. */
  private choiceAt(letters: readonly string[], position: number): SymbolChoice {
    const pieces = [''];
    for (const letter of letters.slice(position, position + this.longestSource))
      pieces.push(pieces.at(-1) + letter);
    const sources = pieces.filter((piece) => this.stepsBySource.has(piece));
    return getOrCreate(this.choices, sources.at(-1) ?? '', () =>
      this.ngrams.choice(
        sources.flatMap((source) => this.stepsBySource.get(source)!.map((step) => step.symbol)),
      ),
    );
  }
}

/** How often each unit is used, commonest first. Numbered in this order, units take the fewest bytes. */
export function unitUses(pairs: readonly AlignedPair[]): Map<Unit, number> {
  const uses = new Map<Unit, number>();
  for (const { units } of pairs) for (const unit of units) addTo(uses, unit);
  return new Map([...uses].sort(([, a], [, b]) => b - a));
}
