import type { Method } from '../method.js';
import { NGRAM_SETTINGS } from '../settings.js';
import { openRules } from './open.js';
import { trainRules, type RuleSettings } from './train.js';

export const method: Method<RuleSettings> = {
  summary: 'A rule base, whose candidates a character sequence model ranks. It needs no pairs.',
  settings: {
    order: { ...NGRAM_SETTINGS.order, default: 6 },
    smoothing: NGRAM_SETTINGS.smoothing,
    alphabet: {
      description: 'whether digraphs, double letters and syllables count as single letters',
      default: 'letters',
      choices: ['letters', 'enlarged'],
    },
    wordWeights: {
      description: 'how much each word of the list counts',
      default: 'log-frequency',
      choices: ['equal', 'log-frequency'],
    },
    prune: NGRAM_SETTINGS.prune,
    originChoice: {
      description: "use a word's likeliest origin alone, or all by their probabilities",
      default: 'blend',
      choices: ['likeliest', 'blend'],
    },
  },
  learnsFromWords: true,
  train: trainRules,
  open: openRules,
};
