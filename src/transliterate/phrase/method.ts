import type { Method } from '../method.js';
import { spansUpTo } from './spans.js';
import { openPhrases, PHRASE_SETTINGS, trainPhrases, type PhraseSettings } from './training.js';

const LONGEST_PHRASE = 8;

export const method: Method<{ phraseLength: number } & PhraseSettings> = {
  summary: 'Monotone phrase-based transliteration, with a language model and weights tuned for least error.',
  settings: {
    phraseLength: {
      description: 'most source letters in a phrase',
      default: 4,
      range: [1, LONGEST_PHRASE],
      whole: true,
    },
    ...PHRASE_SETTINGS,
  },
  learnsFromWords: true,
  train(data, settings, reporting) {
    const spansOf = ({ length }: readonly unknown[]) => spansUpTo(settings.phraseLength, length);
    return trainPhrases(data, { ofPair: spansOf, ofWord: spansOf }, settings, reporting);
  },
  open: (model) => openPhrases(model, ({ length }) => spansUpTo(LONGEST_PHRASE, length)),
};
