import type { Model, Sections } from '../formats/model-file.js';
import type { Direction, WordPair } from '../formats/records.js';
import type { Reporting } from '../reporting.js';
import type { Decoder } from './decoder.js';
import type { RuleData } from './rules/train.js';

export interface TrainingData extends Direction {
  readonly pairs: readonly WordPair[];
  /** Words of the target language, with their counts. */
  readonly words?: ReadonlyMap<string, number>;
  /** The same for the source language, for a model that also serves the opposite direction. */
  readonly sourceWords?: ReadonlyMap<string, number>;
  /** For `rules`, which reads no pairs. */
  readonly rules?: RuleData;
}

export type Settings = Readonly<Record<string, number | string>>;

/** One setting of a method. `setu train` offers `wordWeight` as `--word-weight`. */
export interface Setting<Value extends number | string = number | string> {
  readonly description: string;
  readonly default: Value;
  /** For a word: the values allowed. */
  readonly choices?: readonly Value[];
  /** For a number: the least and the most allowed, and whether it must be whole. */
  readonly range?: readonly [number, number];
  readonly whole?: boolean;
}

/** A way to learn a transliterator. Training gives the sections of a model file, and `open` reads them back. */
export interface Method<S extends Settings = Settings> {
  /** One line, for `setu train --help`. */
  readonly summary: string;
  readonly settings: { readonly [Name in keyof S]: Setting<S[Name]> };
  /** Set if `train` makes its own use of the words. Otherwise they re-rank its candidates by frequency. */
  readonly learnsFromWords?: boolean;
  train(data: TrainingData, settings: S, reporting: Reporting): Sections | Promise<Sections>;
  open(model: Model): Decoder;
  /** Present if a model also serves the direction opposite to the one it was trained in. */
  openReversed?(model: Model): Decoder;
}
