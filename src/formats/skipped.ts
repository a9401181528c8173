import { getOrCreate, sum } from '../collections.js';
import { describePlace, type Place } from '../errors.js';
import type { Reporting } from '../reporting.js';

const PLACES_SHOWN = 3;

/** Counts what a reader leaves out, so that the user gets one warning per reason and not one per line. */
export class Skipped {
  private readonly reasons = new Map<string, { count: number; places: Place[] }>();

  /** `noun` names one item, such as "line"; its plural must end in a plain s. */
  constructor(
    private readonly noun: string,
    private readonly reporting: Reporting = {},
  ) {}

  get count(): number {
    return sum(Array.from(this.reasons.values(), ({ count }) => count));
  }

  /** `reason` completes "skipped 2 lines …", as "with no words" does. */
  add(reason: string, place: Place): void {
    const entry = getOrCreate(this.reasons, reason, () => ({ count: 0, places: [] }));
    if (entry.count++ < PLACES_SHOWN) entry.places.push(place);
  }

  /** Call once, when the reading is over. */
  report(): void {
    for (const [reason, { count, places }] of this.reasons) {
      const shown = places.map(describePlace).join(', ') + (count > places.length ? ', …' : '');
      const items = `${count.toLocaleString('en')} ${this.noun}${count === 1 ? '' : 's'}`;
      this.reporting.warn?.(`skipped ${items} ${reason} (${shown})`);
    }
  }
}
