import { PairIndex } from '../../ngram/pair-index.js';
import { NO_CONTEXT, type Contexts } from './contexts.js';
import { Features } from './features.js';

/** A longer context that was met less often than this gets no features. */
const LEAST_USES = 2;

/** Finds the features in training data. Its trie grows to hold whatever is asked of it. */
export class FeatureCollector implements Contexts {
  private readonly index = new PairIndex();
  private readonly found = [{ shorter: NO_CONTEXT, clue: 0, uses: 0, labels: [] as number[] }];

  extend(shorter: number, clue: number): number {
    const context = this.index.add(shorter, clue) + 1;
    (this.found[context] ??= { shorter, clue, uses: 0, labels: [] }).uses++;
    return context;
  }

  observe(contexts: readonly number[], label: number): void {
    for (const context of contexts) {
      const { labels } = this.found[context]!;
      if (!labels.includes(label)) labels.push(label);
    }
  }

  /** With all weights at 0. */
  features(): Features {
    const kept = this.found.filter(({ shorter, uses }) => shorter === NO_CONTEXT || uses >= LEAST_USES);
    const numbers = new Map(kept.map((context, number) => [context, number]));
    const rows = kept.slice(1);
    const labels = rows.flatMap((context) => context.labels);
    return new Features({
      shorter: rows.map(({ shorter }) => numbers.get(this.found[shorter]!)!),
      clues: rows.map((context) => context.clue),
      featureCounts: rows.map((context) => context.labels.length),
      labels,
      weights: labels.map(() => 0),
    });
  }
}
