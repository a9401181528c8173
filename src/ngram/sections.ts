import { jsonOf, jsonSection, sectionOf, type Model, type Sections } from '../formats/model-file.js';
import type { NgramModel } from './model.js';
import { decodeNgrams, encodeNgrams } from './stored.js';

/** An n-gram model of text, with the letters or runs of letters that its symbols stand for. */
interface TextNgrams {
  readonly alphabet: readonly string[];
  readonly ngrams: NgramModel;
}

/** Two sections of a model file, whose names begin with `name`. */
export function ngramSections(
  name: string,
  { alphabet, ngrams }: TextNgrams,
  stepsPerNat?: number,
): Sections {
  return {
    [`${name}.alphabet`]: jsonSection(alphabet),
    [`${name}.ngrams`]: encodeNgrams(ngrams, stepsPerNat),
  };
}

export function readNgramSections(model: Model, name: string): TextNgrams {
  return {
    alphabet: jsonOf(model, `${name}.alphabet`) as string[],
    ngrams: decodeNgrams(sectionOf(model, `${name}.ngrams`)),
  };
}
