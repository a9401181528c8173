import { addTo, getOrCreate } from '../../collections.js';
import { jsonOf, jsonSection, type Model, type Sections } from '../../formats/model-file.js';
import type { WordPair } from '../../formats/records.js';

/*
 * The other models learn each distinct pair once, which is best for new words. The commonest words have habits
 * that no letter predicts (की is `ki`, though `key` is the likelier English), and only their counts show those.
 */

/** Word → spelling → how often it was written so. */
export type Usage = ReadonlyMap<string, ReadonlyMap<string, number>>;

/** Above what a lexicon's annotators reach, so the counts that are kept come from running text. */
const LEAST_COUNT = 8;

export function usageSections(pairs: readonly WordPair[]): Sections {
  const rows = [...countSpellings(pairs)].flatMap(([source, spellings]) =>
    [...spellings]
      .filter(([, count]) => count >= LEAST_COUNT)
      .map(([target, count]) => [source, target, count]),
  );
  return rows.length > 0 ? { usage: jsonSection(rows) } : {};
}

export function readUsage(model: Model, reversed: boolean): Usage {
  const rows = 'usage' in model.sections ? (jsonOf(model, 'usage') as [string, string, number][]) : [];
  return countSpellings(
    rows.map(([source, target, count]) =>
      reversed ? { source: target, target: source, count } : { source, target, count },
    ),
  );
}

function countSpellings(pairs: readonly WordPair[]): Usage {
  const usage = new Map<string, Map<string, number>>();
  for (const { source, target, count } of pairs)
    addTo(
      getOrCreate(usage, source, () => new Map<string, number>()),
      target,
      count,
    );
  return usage;
}
