import { UsageError } from '../errors.js';
import type { Method, Setting, Settings } from './method.js';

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
