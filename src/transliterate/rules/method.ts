import { SMOOTHINGS, type Smoothing } from '../../ngram/smoothing.js';
import type { Method } from '../method.js';
import { openRules } from './open.js';
import { trainRules, type RuleSettings } from './train.js';

export const method: Method<RuleSettings> = {
  summary: 'A rule base, whose candidates a character sequence model ranks. It needs no pairs.',
  settings: {
    order: { description: 'length of the n-grams', default: 6, range: [1, 12], whole: true },
    smoothing: {
      description: 'how unseen n-grams get their probability',
      default: 'kneser-ney',
      choices: Object.keys(SMOOTHINGS) as Smoothing[],
    },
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
    prune: { description: 'drop n-grams that gain less than this many nats, for a smaller file', default: 0 },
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
