import type { Direction } from '../formats/records.js';
import type { Experiment, System } from './schema.js';

export const BASELINE_NAME = 'monolingual';
const DEFAULT_SYSTEMS: System[] = [{ name: 'plain', preset: 'plain' }, { name: 'full' }];

/** One run to make: a system, with the experiment's shared settings filled in, on topics in one language. */
export interface Job extends Omit<System, 'from'>, Direction {
  /** Names the job's files, as in `hi-en.plain`. */
  readonly id: string;
}

/** The runs that are compared with each other: topics in `from`, on the collection in `to`. */
export interface DirectionPlan extends Direction {
  readonly baseline: Job;
  readonly systems: readonly Job[];
  readonly transliterators: readonly Job[];
}

/** A system's name as a file may have it on any file system. */
export function fileNameOf(name: string, list: 'systems' | 'transliterators'): string {
  const safe = name
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}+]+/gu, '-')
    .slice(0, 60);
  return list === 'systems' ? safe : `transliterator.${safe}`;
}

/** Each collection is searched with the topics of every other language, or with its own if there are no others. */
export function planExperiment(experiment: Experiment): DirectionPlan[] {
  return Object.keys(experiment.collections).flatMap((to) => {
    const foreign = Object.keys(experiment.topics).filter((language) => language !== to);
    return (foreign.length > 0 ? foreign : [to]).flatMap((from) => planDirection(experiment, { from, to }));
  });
}

function planDirection(experiment: Experiment, direction: Direction): DirectionPlan[] {
  const jobsOf = (list: 'systems' | 'transliterators', systems: System[]): Job[] =>
    systems
      .filter(({ from = direction.from }) => from === direction.from)
      .map((system) => jobOf(system, fileNameOf(system.name, list), direction, experiment));

  const systems = jobsOf(
    'systems',
    experiment.systems ?? (experiment.transliterators ? [] : DEFAULT_SYSTEMS),
  );
  const transliterators = jobsOf('transliterators', withControl(experiment.transliterators));
  const native = { from: direction.to, to: direction.to };
  // Without topics in the collection's language, the first system is the baseline.
  const baseline =
    direction.to in experiment.topics
      ? jobOf({ name: BASELINE_NAME }, BASELINE_NAME, native, experiment)
      : (systems.shift() ?? transliterators[0]);
  return baseline ? [{ ...direction, baseline, systems, transliterators }] : [];
}

/** Transliterators are tried in the plain system, where only they speak for unknown words, beside using none. */
function withControl(listed: System[] = []): System[] {
  if (listed.length === 0) return [];
  const control = listed.find(({ name }) => name === 'none') ?? { name: 'none', transliterator: 'none' };
  return [control, ...listed.filter((system) => system !== control)].map((system) => ({
    preset: 'plain',
    ...system,
  }));
}

function jobOf(system: System, fileName: string, { from, to }: Direction, shared: Experiment): Job {
  return {
    ...system,
    from,
    to,
    id: `${from}-${to}.${fileName}`,
    ranker: system.ranker ?? shared.ranker,
    fields: system.fields ?? shared.fields,
    dictionaries: system.dictionaries ?? shared.dictionaries,
    bundledDictionary: system.bundledDictionary ?? shared.bundledDictionary,
    steps: { ...shared.steps, ...system.steps },
  };
}
