import { beamWidth } from '../beam-search.js';
import { fit, FIT_SETTINGS, type FitSettings } from '../log-linear/adagrad.js';
import { alignLetters } from '../align/letter-units.js';
import { logLinearSections, readLogLinear } from '../log-linear/stored.js';
import type { Method } from '../method.js';
import { RandomField } from './random-field.js';

const BEAM = { width: 16, margin: 12 };

export const method: Method<{ window: number } & FitSettings> = {
  summary: 'A linear-chain conditional random field that labels each letter with its spelling.',
  settings: {
    window: {
      description: 'how many neighbouring letters a feature may hold',
      default: 4,
      range: [0, 8],
      whole: true,
    },
    ...FIT_SETTINGS,
  },

  train({ pairs }, settings, reporting) {
    const aligned = alignLetters(pairs, reporting);
    const window = { before: settings.window, after: settings.window, together: settings.window };
    const field = RandomField.unfitted(aligned, window);
    fit(field, aligned, settings, reporting);
    return logLinearSections(field);
  },

  open(model) {
    const { labels, features, window } = readLogLinear(model);
    const field = new RandomField(labels, features, window);
    return (word, top, vocabulary) =>
      field.search(word, { ...BEAM, width: beamWidth(BEAM.width, top), vocabulary });
  },
};
