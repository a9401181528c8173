import { getOrCreate, unique } from '../../collections.js';
import type { SymbolChoice } from '../../ngram/model.js';
import { seededRandom, shuffled } from '../../random.js';
import type { Reporting } from '../../reporting.js';
import type { JointModel } from '../joint/joint-model.js';
import { Network } from './network.js';

/** What the network sees of each decision: the units before it, the letters ahead, and the word's ending. */
const UNITS_BEHIND = 4;
const LETTERS_AHEAD = 6;
const LETTERS_AT_END = 3;
const FIRST_RATE = 0.04;

/** A word, and one way to spell it as the joint model's symbols. */
export interface Spelling {
  readonly word: string;
  readonly symbols: readonly number[];
}

/** Takes one decision as rows of the network. Within a word, equal inputs have an equal `context`. */
type Decide = (
  inputs: readonly number[],
  outputs: readonly number[],
  chosen: number,
  context: number,
) => void;

/**
 * P(spelling | word), unit by unit. Unlike the joint model, it looks ahead in the word.
 * It tells the first `common` units apart; after them come one class for all the rest, and one for the word's edge.
 */
export class ContextModel {
  readonly network: Network;
  private readonly letterNumbers: Map<string, number>;
  private readonly outputsFor = new Map<SymbolChoice, number[]>();
  private readonly classes: number;

  constructor(
    private readonly joint: JointModel,
    private readonly common: number,
    network?: Network,
  ) {
    const letters = unique(joint.units.slice(0, common).flatMap(({ source }) => [...source]));
    this.letterNumbers = new Map(letters.map((letter, place) => [letter, place + 1]));
    this.classes = common + 2;
    this.network =
      network ?? Network.untrained(this.letterRow(LETTERS_AHEAD + LETTERS_AT_END, ''), seededRandom(1));
  }

  train(spellings: readonly Spelling[], epochs: number, { progress }: Reporting): void {
    const random = seededRandom(2);
    const total = epochs * spellings.length;
    for (let done = 0; done < total;) {
      for (const { word, symbols } of shuffled(spellings, random)) {
        const rate = FIRST_RATE * (1 - done / total);
        this.walker(word)(symbols, (inputs, outputs, chosen) =>
          this.network.learn(inputs, outputs, chosen, rate),
        );
        done++;
        progress?.('Training the network, word', done, total);
      }
    }
  }

  /** Scores spellings of one word. They have many decisions in common, and each is worked out once. */
  scorer(word: string): (symbols: readonly number[]) => number {
    const walk = this.walker(word);
    const known = new Map<number, number[]>();
    return (symbols) => {
      let total = 0;
      walk(symbols, (inputs, outputs, chosen, context) => {
        const shares = getOrCreate(known, context, () => this.network.predict(inputs, outputs));
        total += Math.log(shares[outputs.indexOf(chosen)]!);
      });
      return total;
    };
  }

  /** Gives the way to go through the decisions that a spelling of this word makes, its end included. */
  private walker(word: string): (symbols: readonly number[], decide: Decide) => void {
    const letters = [...word];
    const choices = this.joint.choicesIn(letters);
    const edge = this.common + 1;
    const inputs = new Array<number>(UNITS_BEHIND + LETTERS_AHEAD + LETTERS_AT_END).fill(0);
    for (let slot = LETTERS_AHEAD; slot < LETTERS_AHEAD + LETTERS_AT_END; slot++) {
      inputs[UNITS_BEHIND + slot] = this.letterRow(slot, letters.at(LETTERS_AHEAD - slot - 1));
    }
    return (symbols, decide) => {
      const classAt = (step: number) =>
        step < 0 || step === symbols.length ? edge : Math.min(symbols[step]!, this.common);
      for (let step = 0, position = 0; step <= symbols.length; step++) {
        let context = position;
        for (let slot = 0; slot < UNITS_BEHIND; slot++) {
          inputs[slot] = this.unitRow(slot, classAt(step - slot - 1));
          context = context * this.classes + classAt(step - slot - 1);
        }
        for (let slot = 0; slot < LETTERS_AHEAD; slot++) {
          inputs[UNITS_BEHIND + slot] = this.letterRow(slot, letters[position + slot]);
        }
        decide(inputs, this.outputs(choices[position]!), classAt(step), context);
        if (step < symbols.length) position += this.joint.steps[symbols[step]!]!.length;
      }
    };
  }

  /** The network's first rows are its outputs, one for each class. */
  private outputs(choice: SymbolChoice): number[] {
    const { common } = this;
    return getOrCreate(this.outputsFor, choice, () => [
      ...choice.likeliestFirst.filter((symbol) => symbol < common),
      common,
      common + 1,
    ]);
  }

  private unitRow(slot: number, unitClass: number): number {
    return (slot + 1) * this.classes + unitClass;
  }

  private letterRow(slot: number, letter = ''): number {
    const { letterNumbers } = this;
    return this.unitRow(UNITS_BEHIND, 0) + slot * (letterNumbers.size + 1) + (letterNumbers.get(letter) ?? 0);
  }
}
