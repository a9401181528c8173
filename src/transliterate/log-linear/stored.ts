import { jsonOf, jsonSection, type Model, type Sections } from '../../formats/model-file.js';
import type { Window } from './contexts.js';
import { Features, type StoredFeatures } from './features.js';
import { Labels, type StoredLabels } from './labels.js';

/** What a model that labels tokens is made of. */
interface Parts<W extends Window> {
  readonly labels: Labels;
  readonly features: Features;
  readonly window: W;
}

export function logLinearSections({ labels, features, window }: Parts<Window>): Sections {
  return {
    labels: jsonSection(labels.stored),
    features: jsonSection(features.stored),
    window: jsonSection(window),
  };
}

export function readLogLinear<W extends Window>(model: Model): Parts<W> {
  return {
    labels: new Labels(jsonOf(model, 'labels') as StoredLabels),
    features: new Features(jsonOf(model, 'features') as StoredFeatures),
    window: jsonOf(model, 'window') as W,
  };
}
