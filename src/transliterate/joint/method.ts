import { SMOOTHINGS, type Smoothing } from '../../ngram/smoothing.js';
import { alignPairs } from '../align/align-pairs.js';
import type { Decoder } from '../decoder.js';
import type { Method } from '../method.js';
import { JointModel } from './joint-model.js';

const BEAM = { width: 20, margin: 12 };

export const method: Method<{ order: number; smoothing: Smoothing; prune: number }> = {
  summary: 'A joint source-channel model: an n-gram model over aligned letters. It serves both directions.',
  settings: {
    order: { description: 'length of the n-grams', default: 6, range: [1, 12], whole: true },
    smoothing: {
      description: 'how unseen n-grams get their probability',
      default: 'kneser-ney',
      choices: Object.keys(SMOOTHINGS) as Smoothing[],
    },
    prune: { description: 'drop n-grams that gain less than this many nats, for a smaller file', default: 0 },
  },
  train: ({ pairs }, settings, reporting) =>
    JointModel.estimate(alignPairs(pairs, reporting), settings).sections(),
  open: (model) => decoderOf(JointModel.read(model)),
  openReversed: (model) => decoderOf(JointModel.read(model).reversed()),
};

function decoderOf(joint: JointModel): Decoder {
  return (word, top, vocabulary) =>
    joint.search(word, { ...BEAM, width: Math.max(BEAM.width, top), vocabulary });
}
