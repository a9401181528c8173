import { addTo, lazy } from '../../collections.js';
import { jsonOf, type Model } from '../../formats/model-file.js';
import { bestFirst, type Decoder } from '../decoder.js';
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
    const totals = new Map<string, number>();
    for (const [origin, probability] of classifier.probabilities(word)) {
      if (probability < LEAST_PROBABILITY) break;
      for (const { text, logProbability } of decoders.get(origin)!(word, top, vocabulary)) {
        addTo(totals, text, probability * Math.exp(logProbability));
      }
    }
    return bestFirst(Array.from(totals, ([text, total]) => ({ text, logProbability: Math.log(total) })));
  };
}
