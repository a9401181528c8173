import { UsageError } from '../../errors.js';
import { jsonOf, sectionOf, type Model } from '../../formats/model-file.js';
import type { Decoder } from '../decoder.js';
import { JointModel } from '../joint/joint-model.js';
import { jointDecoder, method as jointMethod } from '../joint/method.js';
import { LetterModel } from '../letter-model.js';
import type { Method } from '../method.js';
import { WordFrequencies } from '../word-frequencies.js';
import { ContextModel } from './context-model.js';
import { Network } from './network.js';
import { propose, rank, shortlist } from './reranker.js';
import { trainCombined, type CombinedSettings, type Side, type Tuning } from './train.js';
import { readUsage } from './usage.js';

export const method: Method<CombinedSettings> = {
  summary:
    'The most accurate: a joint model, re-ranked by word frequency, letter models and a small network.',
  settings: {
    order: { ...jointMethod.settings.order, default: 6 },
    prune: { ...jointMethod.settings.prune, default: 0.5 },
    epochs: {
      description: 'how often the network goes through the pairs',
      default: 4,
      range: [1, 100],
      whole: true,
    },
    mostWords: {
      description: 'how many of the commonest words to keep',
      default: 150_000,
      range: [1, Infinity],
      whole: true,
    },
    search: {
      description: 'thorough is slower, and suits a source script that leaves sounds out',
      default: 'quick',
      choices: ['quick', 'thorough'],
    },
  },
  learnsFromWords: true,
  train(data, settings, reporting) {
    if (!data.words) throw new UsageError('the combined method needs words of the target language (--words)');
    return trainCombined(data, settings, reporting);
  },
  open: (model) => decoderOf(model, 'target', JointModel.read(model)),
  openReversed: (model) => decoderOf(model, 'source', JointModel.read(model).reversed()),
};

/** A side that was given no words has the joint model alone. */
function decoderOf(model: Model, side: Side, joint: JointModel): Decoder {
  if (!(`${side}.tuning` in model.sections)) return jointDecoder(joint);
  const { commonUnits, weights } = jsonOf(model, `${side}.tuning`) as Tuning;
  const contextModel = (name: string, reader: JointModel) =>
    new ContextModel(reader, commonUnits, Network.decode(sectionOf(model, `${side}.${name}`)));
  const judges = {
    joint,
    context: contextModel('network', joint),
    converse: `${side}.converse` in model.sections ? contextModel('converse', joint.reversed()) : undefined,
    frequencies: WordFrequencies.decode(sectionOf(model, `${side}.frequencies`)),
    language: LetterModel.read(model, `${side}.language`),
    targets: LetterModel.read(model, `${side}.targets`),
  };
  const usage = readUsage(model, side === 'source');
  return (word, top, vocabulary) => {
    const counts = usage.get(word);
    const proposals = rank(propose(judges, word, top, vocabulary), weights.quick, counts);
    return rank(shortlist(judges, word, proposals, top), weights.full, counts);
  };
}
