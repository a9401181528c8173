import { addTo, sum } from '../../collections.js';
import { jsonOf, jsonSection, type Model } from '../../formats/model-file.js';
import { alignPairs } from '../align/align-pairs.js';
import { bestFirst, type Decoder } from '../decoder.js';
import { opposite } from '../direction.js';
import { JointModel } from '../joint/joint-model.js';
import type { Method } from '../method.js';
import { NGRAM_SETTINGS } from '../settings.js';
import { correspondenceDecoder } from './correspondences.js';

const BEAM = { width: 20, margin: 12 };

export const method: Method<{ order: number; prior: number }> = {
  summary:
    "For two Brahmic scripts and few pairs: a joint model that backs off to the letters' correspondences.",
  settings: {
    order: NGRAM_SETTINGS.order,
    prior: { description: 'how many pairs the correspondences are worth', default: 30 },
  },
  train(data, { order, prior }, reporting) {
    // Refuses other scripts before any work is done.
    correspondenceDecoder(data);
    const joint = JointModel.estimate(alignPairs(data.pairs, reporting), { order, smoothing: 'kneser-ney' });
    return { ...joint.sections(), 'letter-share': jsonSection(prior / (prior + data.pairs.length)) };
  },
  open: (model) => mixture(JointModel.read(model), correspondenceDecoder(model), letterShare(model)),
  openReversed: (model) =>
    mixture(JointModel.read(model).reversed(), correspondenceDecoder(opposite(model)), letterShare(model)),
};

const letterShare = (model: Model): number => jsonOf(model, 'letter-share') as number;

/** P(spelling | word): `share` of it by the letters, and the rest by the joint model. */
function mixture(joint: JointModel, byLetters: Decoder, share: number): Decoder {
  return (word, top, vocabulary) => {
    const beam = { ...BEAM, width: Math.max(BEAM.width, top) };
    const free = joint.search(word, beam);
    const best = free[0]?.logProbability ?? 0;
    const total = sum(free.map(({ logProbability }) => Math.exp(logProbability - best)));
    const mixed = new Map<string, number>();
    for (const { text, logProbability } of vocabulary ? joint.search(word, { ...beam, vocabulary }) : free) {
      addTo(mixed, text, ((1 - share) * Math.exp(logProbability - best)) / total);
    }
    for (const { text, logProbability } of byLetters(word, top, vocabulary)) {
      addTo(mixed, text, share * Math.exp(logProbability));
    }
    const possible = [...mixed].filter(([, probability]) => probability > 0);
    return bestFirst(
      possible.map(([text, probability]) => ({ text, logProbability: Math.log(probability) })),
    );
  };
}
