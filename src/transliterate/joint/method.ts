import type { Smoothing } from '../../ngram/smoothing.js';
import { alignPairs, distinctPairs } from '../align/align-pairs.js';
import { beamWidth } from '../beam-search.js';
import type { Decoder } from '../decoder.js';
import type { Method } from '../method.js';
import { NGRAM_SETTINGS } from '../settings.js';
import { JointModel } from './joint-model.js';

const BEAM = { width: 40, margin: 14 };
/** Kneser-Ney's own estimates trust a word's several spellings too much. Chosen on held-out Hindi words. */
const DISCOUNT_FACTOR = 1.15;

export const method: Method<{ order: number; smoothing: Smoothing; prune: number; weigh: string }> = {
  summary: 'A joint source-channel model: an n-gram model over aligned letters. It serves both directions.',
  settings: {
    order: { ...NGRAM_SETTINGS.order, default: 7 },
    smoothing: NGRAM_SETTINGS.smoothing,
    prune: NGRAM_SETTINGS.prune,
    weigh: {
      description: 'how much each distinct pair counts',
      default: 'equally',
      choices: ['equally', 'by-count'],
    },
  },
  train({ pairs }, settings, reporting) {
    const weighed =
      settings.weigh === 'equally' ? distinctPairs(pairs) : pairs.filter(({ count }) => count > 0);
    const discountFactor = settings.smoothing === 'kneser-ney' ? DISCOUNT_FACTOR : undefined;
    return JointModel.estimate(alignPairs(weighed, reporting), { ...settings, discountFactor }).sections();
  },
  open: (model) => jointDecoder(JointModel.read(model)),
  openReversed: (model) => jointDecoder(JointModel.read(model).reversed()),
};

export function jointDecoder(joint: JointModel): Decoder {
  return (word, top, vocabulary) =>
    joint.search(word, { ...BEAM, width: beamWidth(BEAM.width, top), vocabulary });
}
