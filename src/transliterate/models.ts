import { InputError, UsageError } from '../errors.js';
import { readModelFile, sectionOf, type Model } from '../formats/model-file.js';
import type { Direction } from '../formats/records.js';
import type { Reporting } from '../reporting.js';
import { asTransliterator, reranked, type Decoder } from './decoder.js';
import { directionName, haveSameScripts, opposite } from './direction.js';
import type { Settings, TrainingData } from './method.js';
import { METHODS } from './methods.js';
import { completeSettings } from './settings.js';
import type { Transliterator } from './transliterator.js';
import { WordFrequencies } from './word-frequencies.js';

/** The sections that re-rank the candidates of any method, in the trained direction and in the opposite one. */
const TARGET_FREQUENCIES = 'target-frequencies';
const SOURCE_FREQUENCIES = 'source-frequencies';
const RERANKING = { candidates: 20, weight: 0.6 };

export interface TrainOptions extends Reporting {
  /** Those left out take the method's defaults. */
  readonly settings?: Partial<Settings>;
}

/** Trains a model, to be used with `openModel` or saved with `writeModelFile`. */
export async function trainModel(
  name: string,
  data: TrainingData,
  options: TrainOptions = {},
): Promise<Model> {
  const load = METHODS.get(name);
  if (!load)
    throw new UsageError(`there is no method "${name}"; choose from ${[...METHODS.keys()].join(', ')}`);
  const { method } = await load();
  const { from, to, pairs, words, sourceWords } = data;
  const settings = completeSettings(method, options.settings ?? {});
  const sections = { ...(await method.train(data, settings, options)) };
  if (!method.learnsFromWords) {
    if (words) sections[TARGET_FREQUENCIES] = WordFrequencies.of(words).encode();
    if (sourceWords) sections[SOURCE_FREQUENCIES] = WordFrequencies.of(sourceWords).encode();
  }
  return {
    method: name,
    from,
    to,
    metadata: { settings, pairs: pairs.length, words: words?.size },
    sections,
  };
}

/** A model as a transliterator, in the direction it was trained in unless another is given. */
export async function openModel(
  model: Model,
  direction: Direction = model,
  { warn }: Reporting = {},
): Promise<Transliterator> {
  const load = METHODS.get(model.method);
  if (!load)
    throw new InputError(`this setu does not know the model's method, "${model.method}"; upgrade setu`);
  const { method } = await load();
  const served = method.openReversed ? [model, opposite(model)] : [model];
  const exact = served.find((each) => directionName(each) === directionName(direction));
  const chosen = exact ?? served.find((each) => haveSameScripts(each, direction));
  const mismatch = `the model is for ${served.map(describe).join(' and ')}, not ${describe(direction)}`;
  if (!chosen) throw new InputError(mismatch);
  if (!exact) warn?.(`${mismatch}; it is used because the scripts agree`);
  const decode = chosen === model ? method.open(model) : method.openReversed!(model);
  const section = chosen === model ? TARGET_FREQUENCIES : SOURCE_FREQUENCIES;
  if (!(section in model.sections)) return asTransliterator(direction, decode);
  const frequencies = WordFrequencies.decode(sectionOf(model, section));
  return asTransliterator(direction, rerankedByFrequency(decode, frequencies));
}

export async function openModelFile(
  file: string,
  direction: Direction,
  reporting?: Reporting,
): Promise<Transliterator> {
  const model = await readModelFile(file);
  return openModel(model, direction, reporting).catch((error: unknown) => {
    throw error instanceof InputError ? new InputError(error.reason, { file }) : error;
  });
}

/** Re-ranks a method's best candidates by how common they are as words. */
function rerankedByFrequency(decode: Decoder, frequencies: WordFrequencies): Decoder {
  return (word, top, vocabulary) => {
    const candidates = decode(word, Math.max(top, RERANKING.candidates), vocabulary);
    return reranked(candidates, (text) => RERANKING.weight * frequencies.logFrequency(text));
  };
}

function describe({ from, to }: Direction): string {
  return `${from} → ${to}`;
}
