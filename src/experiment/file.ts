import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { InputError } from '../errors.js';
import type { ReadOptions } from '../formats/records.js';
import { readYaml } from '../formats/yaml.js';
import { BASELINE_NAME, fileNameOf } from './plan.js';
import { type Experiment, experimentSchema, type System } from './schema.js';

type KeyPath = readonly PropertyKey[];
/** Makes the error for the value at a path. */
type Complain = (path: KeyPath, reason: string) => InputError;

const NAMED_TRANSLITERATOR = /^(default|rules|none|exec:.*)$/s;

/** Reads and checks an experiment file. Paths in it are taken from the file's own folder. */
export async function readExperiment(file: string, options?: ReadOptions): Promise<Experiment> {
  const { value, lineOf } = await readYaml(file, options);
  const complain: Complain = (path, reason) =>
    new InputError(path.length > 0 ? `${path.map(String).join('.')}: ${reason}` : reason, {
      file,
      line: lineOf(path),
    });
  const experiment = checkShape(value, complain);
  checkReferences(experiment, complain);
  return withPathsFrom(dirname(file), experiment, complain);
}

function checkShape(value: unknown, complain: Complain): Experiment {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw complain([], 'expected the keys collections, topics and qrels; "setu init" writes an example');
  }
  const { data, error } = experimentSchema.safeParse(value, {
    error: ({ input }) =>
      input === undefined
        ? 'this key is missing'
        : input === null
          ? 'give this key a value, or remove it'
          : undefined,
  });
  if (!error) return data;
  // A later version explains unknown keys, and a mistyped key explains a missing one.
  const issue =
    error.issues.find(({ path }) => path[0] === 'version') ??
    error.issues.find(({ code }) => code === 'unrecognized_keys') ??
    error.issues[0]!;
  throw complain(
    issue.code === 'unrecognized_keys' ? [...issue.path, issue.keys[0]!] : issue.path,
    issue.message,
  );
}

function checkReferences(
  { collections, topics, qrels, pairs, ...lists }: Experiment,
  complain: Complain,
): void {
  const unjudged = Object.keys(collections).find(
    (language) => typeof qrels === 'object' && !(language in qrels),
  );
  if (unjudged) throw complain(['qrels'], `there is no file for the collection in ${unjudged}`);
  if (lists.transliterators && !pairs) {
    throw complain(['transliterators'], 'add "pairs", a file of word pairs to measure their accuracy on');
  }
  const taken = Object.keys(topics).map((from) => `${from} ${BASELINE_NAME}`);
  for (const list of ['systems', 'transliterators'] as const) {
    for (const [index, { name, from }] of (lists[list] ?? []).entries()) {
      if (from && !(from in topics)) throw complain([list, index, 'from'], `there are no topics in ${from}`);
      const files = (from ? [from] : Object.keys(topics)).map(
        (language) => `${language} ${fileNameOf(name, list)}`,
      );
      if (files.some((each) => taken.includes(each))) {
        throw complain([list, index, 'name'], `"${name}" would share its run file with another system`);
      }
      taken.push(...files);
    }
  }
}

function withPathsFrom(folder: string, experiment: Experiment, complain: Complain): Experiment {
  const locate = (path: string, key: KeyPath, mustExist = true): string => {
    const located = isAbsolute(path) ? path : join(folder, path);
    if (mustExist && !existsSync(located)) throw complain(key, `there is no ${located}`);
    return located;
  };
  const locateEach = <T>(key: string, entries: Record<string, T>, change: (value: T, key: KeyPath) => T) =>
    Object.fromEntries(
      Object.entries(entries).map(([language, value]) => [language, change(value, [key, language])]),
    );
  // A dictd or StarDict set may be named by its base name, which is no file.
  const locateDictionaries = (paths?: string[]) => paths?.map((path) => locate(path, [], false));
  const locateSpec = (spec: string | undefined, key: KeyPath) =>
    spec === undefined || NAMED_TRANSLITERATOR.test(spec)
      ? spec
      : spec.replace(/(?<=^table:).*|^(?!table:).*/s, (path) => locate(path, key));
  const locateSystems = (key: string, systems?: System[]) =>
    systems?.map((system, index) => ({
      ...system,
      dictionaries: locateDictionaries(system.dictionaries),
      transliterator: locateSpec(system.transliterator, [key, index, 'transliterator']),
    }));

  const { collections, topics, qrels, pairs, dictionaries, systems, transliterators } = experiment;
  return {
    ...experiment,
    collections: locateEach('collections', collections, (paths, key) =>
      paths.map((path) => locate(path, key)),
    ),
    topics: locateEach('topics', topics, locate),
    qrels: typeof qrels === 'string' ? locate(qrels, ['qrels']) : locateEach('qrels', qrels, locate),
    pairs: pairs && locate(pairs, ['pairs']),
    dictionaries: locateDictionaries(dictionaries),
    systems: locateSystems('systems', systems),
    transliterators: locateSystems('transliterators', transliterators),
  };
}
