import { collect } from '../collections.js';
import { type Comparison, compareRuns } from '../evaluate/compare.js';
import { readPairs } from '../formats/pairs.js';
import type { Qrels } from '../formats/records.js';
import { assessTransliterator } from '../transliterate/assess/assessment.js';
import { loadTransliterator } from '../transliterate/load.js';
import type { DirectionPlan } from './plan.js';
import type { FinishedJob, Workbench } from './workbench.js';

/** What transliterators do to retrieval. Each list is in the order of the comparisons' systems. */
export interface TransliteratorStudy {
  /** Each one's accuracy on the word pairs, at ranks 1 to 20. */
  readonly accuracies: readonly (readonly number[])[];
  readonly allTopics: StudyScope;
  /** Left out if the dictionary knows every word. */
  readonly topicsWithUnknownWords?: StudyScope;
}

export interface StudyScope {
  readonly againstBaseline: Comparison;
  /** The same runs against the first, which has no transliterator. */
  readonly againstNone: Comparison;
}

export async function studyTransliterators(
  plan: DirectionPlan,
  baseline: FinishedJob,
  bench: Workbench,
): Promise<TransliteratorStudy> {
  const direction = { from: plan.from, to: plan.to };
  const pairs = await collect(readPairs(bench.experiment.pairs!, direction, bench.reading));
  const accuracies: (readonly number[])[] = [];
  for (const { transliterator = 'default' } of plan.transliterators) {
    const assessment = await assessTransliterator(
      await loadTransliterator(transliterator, direction, bench.reading),
      pairs,
    );
    accuracies.push(assessment.perWord.accuracy);
  }

  const jobs = await bench.finishAll(plan.transliterators);
  const none = jobs[0]!;
  const scopeOf = (qrels: Qrels): StudyScope => ({
    againstBaseline: compareRuns(qrels, baseline, jobs),
    againstNone: compareRuns(qrels, none, jobs.slice(1)),
  });
  const qrels = await bench.qrels(plan.to);
  const withUnknownWords = new Map(
    [...qrels].filter(([topic]) => none.queries.get(topic)?.unknownWords.length),
  );
  return {
    accuracies,
    allTopics: scopeOf(qrels),
    topicsWithUnknownWords: withUnknownWords.size > 0 ? scopeOf(withUnknownWords) : undefined,
  };
}
