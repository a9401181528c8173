import { jsonOf, jsonSection, type Model, type Sections } from '../../formats/model-file.js';
import type { Reporting } from '../../reporting.js';
import type { AlignedPair } from '../align/align-pairs.js';
import type { Unit } from '../align/aligner.js';
import { beamWidth } from '../beam-search.js';
import type { Decoder } from '../decoder.js';
import { LetterModel } from '../letter-model.js';
import { alignLetters } from '../align/letter-units.js';
import type { Setting, TrainingData } from '../method.js';
import { NGRAM_SETTINGS } from '../settings.js';
import { FEATURES, PhraseModel } from './phrase-model.js';
import { extractPhrases, type Entry } from './phrase-table.js';
import type { Span, SpanFinder } from './spans.js';
import { holdOut, tuneWeights } from './tuning.js';
import { WordList } from './word-list.js';

/** What counts as a phrase. */
export interface Phrasing {
  readonly ofPair: (units: readonly Unit[]) => Span[];
  readonly ofWord: SpanFinder;
}

export type PhraseSettings = { readonly order: number; readonly rounds: number };

export const PHRASE_SETTINGS = {
  order: { ...NGRAM_SETTINGS.order, description: 'length of the n-grams of target letters' },
  rounds: { description: 'rounds of minimum error rate training', default: 3, range: [0, 50], whole: true },
} satisfies Record<keyof PhraseSettings, Setting<number>>;

type Weights = Record<(typeof FEATURES)[number], number>;

const UNTUNED: Weights = {
  direct: 1,
  inverse: 0.25,
  directByLetter: 0,
  inverseByLetter: 0.1,
  rarity: -0.4,
  phrases: -0.3,
  letters: 0.3,
  language: 0.35,
  listed: 2,
  frequency: 0.25,
  likeness: 0.1,
};
/** Fewer words than this are too few to tune on. */
const LEAST_HELD_OUT = 50;
const BEAM_WIDTH = 20;

/** Tunes the weights on pairs that are held out, then counts the phrases and n-grams again over all the pairs. */
export function trainPhrases(
  { pairs, words }: TrainingData,
  phrasing: Phrasing,
  { order, rounds }: PhraseSettings,
  reporting: Reporting,
): Sections {
  const list = words && WordList.of(words, order);
  const partsOf = (some: readonly AlignedPair[]) => ({
    table: extractPhrases(some, phrasing.ofPair),
    spansOf: phrasing.ofWord,
    language: LetterModel.estimate(new Map(some.map(({ target }) => [target, 1])), { order }),
    list,
  });
  const aligned = alignLetters(pairs, reporting);
  const { heldOut, rest } = holdOut(aligned);
  let weights: readonly number[] = inOrder(UNTUNED);
  if (rounds > 0 && heldOut.size >= LEAST_HELD_OUT && rest.length >= heldOut.size) {
    weights = tuneWeights(new PhraseModel(partsOf(rest), weights), heldOut, rounds, reporting);
  } else if (rounds > 0)
    reporting.warn?.('there are too few distinct words to tune on; the default weights are kept');
  const { table, language } = partsOf(aligned);
  return {
    phrases: jsonSection([...table]),
    weights: jsonSection(Object.fromEntries(FEATURES.map((name, place) => [name, weights[place]]))),
    ...language.sections('language'),
    ...list?.sections(),
  };
}

export function openPhrases(model: Model, spansOf: SpanFinder): Decoder {
  const table = new Map(jsonOf(model, 'phrases') as [string, Entry[]][]);
  const parts = { table, spansOf, language: LetterModel.read(model, 'language'), list: WordList.read(model) };
  const phrases = new PhraseModel(parts, inOrder(jsonOf(model, 'weights') as Weights));
  return (word, top, vocabulary) => phrases.search(word, beamWidth(BEAM_WIDTH, top), vocabulary);
}

function inOrder(weights: Weights): number[] {
  return FEATURES.map((name) => weights[name]);
}
