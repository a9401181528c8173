import { z } from 'zod';
import { TOPIC_FIELDS } from '../formats/records.js';
import { RANKERS } from '../retrieve/engine.js';
import { ENGINE_NAMES } from '../retrieve/engines.js';
import { nearest } from '../text/edit-distance.js';
import { isLanguageTag } from '../text/script.js';
import { PRESETS, STEP_NAMES } from '../translate/steps.js';

export const EXPERIMENT_FORMAT = 1;

/** An object that refuses other keys, and names the valid key nearest to a mistyped one. */
function keys<Shape extends z.ZodRawShape>(shape: Shape) {
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? `unknown key; the nearest valid one is "${nearest(issue.keys[0]!, Object.keys(shape))}"`
        : undefined,
  });
}

/** One item stands for a list of one. */
function listOf<Item extends z.ZodType>(item: Item) {
  return z.preprocess(
    (value) => (value === undefined || Array.isArray(value) ? value : [value]),
    z.array(item).min(1),
  );
}

const text = z.string().trim().min(1);
const NOT_A_TAG = 'expected a language tag such as hi or en';
const language = z.string().refine(isLanguageTag, NOT_A_TAG);

function byLanguage<Value extends z.ZodType>(value: Value) {
  return z
    .record(language, value, {
      error: ({ code, input }) =>
        code === 'invalid_key'
          ? NOT_A_TAG
          : input === undefined
            ? undefined
            : 'expected one entry per language, such as "en: PATH"',
    })
    .refine((entries) => Object.keys(entries).length > 0, 'expected at least one language');
}

/** What the file may set for all systems, and each system for itself. */
const sharedSettings = {
  ranker: z.enum(RANKERS).optional(),
  fields: listOf(z.enum(TOPIC_FIELDS)).optional(),
  dictionaries: listOf(text).optional(),
  bundledDictionary: z.boolean().optional(),
  steps: keys(Object.fromEntries(STEP_NAMES.map((step) => [step, z.boolean().optional()]))).optional(),
};

const system = keys({
  name: z.preprocess((name) => (typeof name === 'number' ? String(name) : name), text),
  preset: z.enum(PRESETS).optional(),
  transliterator: text.optional(),
  /** Runs only on the topics in this language. */
  from: language.optional(),
  ...sharedSettings,
});

/** A bare word is the system's name, and also its preset or its transliterator. */
function systems(shorthandFor: 'preset' | 'transliterator') {
  return listOf(
    z.preprocess((item) => (typeof item === 'string' ? { name: item, [shorthandFor]: item } : item), system),
  );
}

export const experimentSchema = keys({
  version: z
    .literal(
      [EXPERIMENT_FORMAT, `${EXPERIMENT_FORMAT}`],
      `this release of setu reads version ${EXPERIMENT_FORMAT}`,
    )
    .optional(),
  title: text.optional(),
  collections: byLanguage(listOf(text)),
  topics: byLanguage(text),
  qrels: z.union([text, byLanguage(text)], {
    error: ({ input }) =>
      input === undefined ? undefined : 'expected a file, or a file for each collection',
  }),
  systems: systems('preset').optional(),
  transliterators: systems('transliterator').optional(),
  /** Word pairs on which the transliterators' accuracy is measured. */
  pairs: text.optional(),
  profile: z.enum(['text', 'lyrics']).optional(),
  engine: z.enum(ENGINE_NAMES).optional(),
  url: text.optional(),
  encoding: text.optional(),
  depth: z.int().positive().optional(),
  ...sharedSettings,
});

/** An experiment file's contents, checked, with its shorthands spelt out. */
export type Experiment = z.output<typeof experimentSchema>;
export type System = z.output<typeof system>;
