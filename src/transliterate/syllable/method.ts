import type { Method } from '../method.js';
import { openPhrases, PHRASE_SETTINGS, trainPhrases, type PhraseSettings } from '../phrase/training.js';
import { syllablePhrasing } from './phrasing.js';

export const method: Method<PhraseSettings> = {
  summary:
    'Maximal-onset syllables, spelt by Viterbi search with a language model. One side is in Roman script.',
  settings: PHRASE_SETTINGS,
  learnsFromWords: true,
  train: (data, settings, reporting) => trainPhrases(data, syllablePhrasing(data), settings, reporting),
  open: (model) => openPhrases(model, syllablePhrasing(model).ofWord),
};
