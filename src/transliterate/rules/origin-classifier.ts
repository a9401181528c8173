import { groupBy, sum } from '../../collections.js';
import type { Model, Sections } from '../../formats/model-file.js';
import { oddsAgainstBest } from '../scores.js';
import { SequenceModel } from './sequence-model.js';

const ORDER = 3;

/** Tells a word's origin by one character trigram model for each origin. All origins are equally likely at first. */
export class OriginClassifier {
  private constructor(private readonly models: ReadonlyMap<string, SequenceModel>) {}

  /** `labels` maps words to their origins. */
  static train(labels: ReadonlyMap<string, string>): OriginClassifier {
    const letters = new Set([...labels.keys()].join(''));
    const models = new Map<string, SequenceModel>();
    for (const [origin, words] of groupBy(labels.keys(), (word) => labels.get(word)!)) {
      const weights = new Map(words.map((word) => [word, 1]));
      models.set(origin, SequenceModel.estimate(weights, letters, { order: ORDER }));
    }
    return new OriginClassifier(models);
  }

  static read(model: Model, origins: readonly string[]): OriginClassifier {
    return new OriginClassifier(
      new Map(origins.map((origin) => [origin, SequenceModel.read(model, `source.${origin}`)])),
    );
  }

  sections(): Sections {
    const all = [...this.models].flatMap(([origin, model]) =>
      Object.entries(model.sections(`source.${origin}`)),
    );
    return Object.fromEntries(all);
  }

  /** Each origin with its probability, likeliest first. A word with an unknown letter is evenly divided. */
  probabilities(word: string): [origin: string, probability: number][] {
    const odds = oddsAgainstBest(Array.from(this.models.values(), (model) => model.scoreWord(word)));
    return [...this.models.keys()]
      .map((origin, place): [string, number] => [origin, odds[place]! / sum(odds)])
      .sort((a, b) => b[1] - a[1]);
  }

  classify(word: string): string {
    return this.probabilities(word)[0]![0];
  }
}
