import { beamWidth } from '../beam-search.js';
import { fit, FIT_SETTINGS, type FitSettings } from '../log-linear/adagrad.js';
import { alignLetters } from '../align/letter-units.js';
import { logLinearSections, readLogLinear } from '../log-linear/stored.js';
import type { Method } from '../method.js';
import { Reranker } from './reranking.js';
import { alignSegments } from './segments.js';
import { WindowModel, type ContextWindow } from './window-model.js';

const BEAM = { width: 16, margin: 12 };

type MaxentSettings = FitSettings & {
  units: 'characters' | 'segments';
  before: number;
  after: number;
  written: number;
  rerank: number;
};

export const method: Method<MaxentSettings> = {
  summary: 'A maximum entropy model of each character or syllable-like segment, given a window (a, b, c).',
  settings: {
    units: {
      description: 'what a word is cut into',
      default: 'characters',
      choices: ['characters', 'segments'],
    },
    before: { description: 'a: source units before the current one', default: 2, range: [0, 5], whole: true },
    after: { description: 'b: source units after it', default: 3, range: [0, 5], whole: true },
    written: { description: 'c: target units before it', default: 2, range: [0, 3], whole: true },
    rerank: {
      description: 'weight of 3·bigram + 2·trigram in the ranking; 0 for none',
      default: 0.02,
      range: [0, 1000],
    },
    ...FIT_SETTINGS,
  },

  train({ pairs }, settings, reporting) {
    const { units, before, after, written, rerank } = settings;
    const letters = alignLetters(pairs, reporting);
    const aligned = units === 'segments' ? alignSegments(letters) : letters;
    const model = WindowModel.unfitted(aligned, { before, after, together: before + after, written });
    fit(model, aligned, settings, reporting);
    const reranker = Reranker.estimate(
      aligned.map(({ target }) => target),
      rerank,
    );
    return { ...logLinearSections(model), ...reranker.sections() };
  },

  open(stored) {
    const { labels, features, window } = readLogLinear<ContextWindow>(stored);
    const model = new WindowModel(labels, features, window);
    const reranker = Reranker.read(stored);
    return (word, top, vocabulary) =>
      reranker.rerank(model.search(word, { ...BEAM, width: beamWidth(BEAM.width, top), vocabulary }));
  },
};
