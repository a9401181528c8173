import { groupBy, lazy } from '../../collections.js';
import { jsonOf, type Model } from '../../formats/model-file.js';
import { bestFirst, type Decoder } from '../decoder.js';
import { logSumExp } from '../scores.js';
import type { Candidate } from '../transliterator.js';
import { OriginClassifier } from './origin-classifier.js';
import { forOrigin, type RuleBase } from './rule-base.js';
import { SequenceModel } from './sequence-model.js';
import { Speller } from './speller.js';
import { GENERAL_SEQUENCES, type StoredRules } from './train.js';

const BEAM = { width: 40, margin: 14 };
/** In a blend, an origin less likely than this is not worth a search. */
const LEAST_PROBABILITY = 0.001;

export function openRules(model: Model): Decoder {
  const { base, origins, originChoice } = jsonOf(model, 'rules') as StoredRules;
  if (origins.length === 0) return decoderOf(model, base, GENERAL_SEQUENCES);
  const decoders = new Map(
    origins.map(([origin, sequences]) => [origin, decoderOf(model, forOrigin(base, origin), sequences)]),
  );
  const classifier = OriginClassifier.read(model, [...decoders.keys()]);
  if (originChoice === 'blend') return blended(decoders, classifier);
  return (word, top, vocabulary) => decoders.get(classifier.classify(word))!(word, top, vocabulary);
}

function decoderOf(model: Model, base: RuleBase, sequences: string): Decoder {
  const speller = lazy(() => new Speller(base, SequenceModel.read(model, sequences)));
  return (word, top, vocabulary) =>
    speller().spell(word, { ...BEAM, width: Math.max(BEAM.width, top), vocabulary });
}

/** Sums a candidate's probabilities under all origins, each times that origin's own. */
function blended(decoders: ReadonlyMap<string, Decoder>, classifier: OriginClassifier): Decoder {
  return (word, top, vocabulary) => {
    const likely = classifier
      .probabilities(word)
      .filter(([, probability]) => probability >= LEAST_PROBABILITY);
    const found = likely.flatMap(([origin, probability]) =>
      decoders.get(origin)!(word, top, vocabulary).map(({ text, logProbability }) => ({
        text,
        logProbability: logProbability + Math.log(probability),
      })),
    );
    return bestFirst(Array.from(groupBy(found, ({ text }) => text).values(), summed));
  };
}

function summed(same: readonly Candidate[]): Candidate {
  return { text: same[0]!.text, logProbability: logSumExp(same.map(({ logProbability }) => logProbability)) };
}
