import { UsageError } from '../errors.js';
import { SMOOTHINGS, type Smoothing } from '../ngram/smoothing.js';
import type { Method, Setting, Settings } from './method.js';

/** For the methods that estimate an n-gram model. */
export const NGRAM_SETTINGS = {
  order: { description: 'length of the n-grams', default: 5, range: [1, 12], whole: true },
  smoothing: {
    description: 'how unseen n-grams get their probability',
    default: 'kneser-ney',
    choices: Object.keys(SMOOTHINGS) as Smoothing[],
  },
  prune: { description: 'drop n-grams that gain less than this many nats, for a smaller file', default: 0 },
} as const satisfies Record<string, Setting>;

/** The given settings, checked, with defaults for the rest. */
export function completeSettings({ settings }: Method, given: Partial<Settings>): Settings {
  const unknown = Object.keys(given).find((name) => !Object.hasOwn(settings, name));
  if (unknown) {
    throw new UsageError(
      `there is no setting "${unknown}"; this method has ${Object.keys(settings).join(', ')}`,
    );
  }
  const entries = Object.entries(settings).map(([name, setting]) => {
    const value = given[name] ?? setting.default;
    const expected = unmetDemand(setting, value);
    if (expected) throw new UsageError(`${name} must be ${expected}`);
    return [name, value] as const;
  });
  return Object.fromEntries(entries);
}

/** What the value should have been, if the setting does not allow it. */
export function unmetDemand(setting: Setting, value: number | string): string | undefined {
  const { choices, range: [least, most] = [0, Infinity], whole } = setting;
  if (choices) return choices.includes(value) ? undefined : `one of ${choices.join(', ')}`;
  if (typeof setting.default === 'string') return undefined;
  const fits = whole ? Number.isInteger(value) : Number.isFinite(value);
  if (fits && Number(value) >= least && Number(value) <= most) return undefined;
  return `a ${whole ? 'whole ' : ''}number from ${least} ${most === Infinity ? 'up' : `to ${most}`}`;
}
