import { InputError } from '../../errors.js';
import type { Qrels, Run } from '../../formats/records.js';

const IDS_SHOWN = 10;

/** What is amiss between a run and its judgments. With no topic in common, no figure would mean anything, so this throws. */
export function coverageWarnings(qrels: Qrels, run: Run): string[] {
  const unanswered = [...qrels.keys()].filter((topic) => !run.get(topic)?.length);
  const unjudged = [...run.keys()].filter((topic) => !qrels.has(topic));
  const misspelt = spellingDifference('topic', unjudged, unanswered);
  if (run.size > 0 && unjudged.length === run.size) {
    const cause = misspelt ?? `the run has ${listed(unjudged)} and the qrels have ${listed(unanswered)}`;
    throw new InputError(`the run and the qrels have no topic in common: ${cause}`);
  }
  return [
    unanswered.length > 0 && `no results for judged ${topics(unanswered)}; counted as 0`,
    unjudged.length > 0 && `no judgments for ${topics(unjudged)}; left out`,
    misspelt,
    documentMismatch(qrels, run),
  ].filter((warning) => typeof warning === 'string');
}

function listed(ids: readonly string[]): string {
  const rest = ids.length - IDS_SHOWN;
  return ids.slice(0, IDS_SHOWN).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

function topics(ids: readonly string[]): string {
  return `topic${ids.length > 1 ? 's' : ''} ${listed(ids)}`;
}

/** Finds an id that both sides have but for case, a prefix, leading zeros or a file's ending: `076` and `76`. */
function spellingDifference(
  what: string,
  inRun: readonly string[],
  inQrels: readonly string[],
): string | undefined {
  const essence = (id: string): string =>
    id.toLowerCase().replace(/^[a-z_-]*0*(?=\d{1,9}$)|\.[a-z][a-z\d]{1,4}$/g, '');
  const judged = new Map(inQrels.map((id) => [essence(id), id]));
  const id = inRun.find((candidate) => judged.has(essence(candidate)));
  if (id === undefined) return undefined;
  const hint = /^0\d/.test(id) !== /^0\d/.test(judged.get(essence(id))!) ? ', leading zeros too' : '';
  return `${what} "${id}" of the run is written "${judged.get(essence(id))}" in the qrels; ids must match exactly${hint}`;
}

function documentMismatch(qrels: Qrels, run: Run): string | undefined {
  const answered = [...run].filter(([topic, hits]) => qrels.has(topic) && hits.length > 0);
  if (answered.some(([topic, hits]) => hits.some(({ id }) => qrels.get(topic)!.has(id)))) return undefined;
  const retrieved = answered.flatMap(([, hits]) => hits.map(({ id }) => id));
  const judged = new Set(answered.flatMap(([topic]) => [...qrels.get(topic)!.keys()]));
  if (retrieved.length === 0) return undefined;
  const cause = spellingDifference(
    'document',
    retrieved.filter((id) => !judged.has(id)),
    [...judged],
  );
  return `none of the retrieved documents is judged: ${cause ?? 'are these the qrels of this collection?'}`;
}
