import { type LabellingScores, scoreLabels } from '../../evaluate/labels.js';
import type { LabelledQuery } from '../../formats/labels.js';
import type { Reporting } from '../../reporting.js';
import type { Labeller } from './labeller.js';

/** Scores a labeller on gold queries. It is asked for spellings only if the gold has some. */
export async function assessLabeller(
  labeller: Labeller,
  gold: readonly LabelledQuery[],
  { progress }: Reporting = {},
): Promise<LabellingScores> {
  const hasSpellings = gold.some((query) => query.some(({ spelling }) => spelling));
  const given: LabelledQuery[] = [];
  for (const query of gold) {
    const tokens = query.map(({ token }) => token);
    given.push(hasSpellings ? await labeller.annotate(tokens) : labeller.label(tokens));
    progress?.('Labelling queries', given.length, gold.length);
  }
  return scoreLabels(gold, given);
}
