import { getOrCreate } from '../collections.js';
import { UsageError } from '../errors.js';
import type { Direction } from '../formats/records.js';
import { resourcePath } from '../resources.js';
import { directionName } from './direction.js';
import { indirectRoute, type Route } from './letters/indirect.js';
import { openModelFile } from './models.js';
import type { Transliterator } from './transliterator.js';

/** Direction → its model in resources/models. One file may serve two directions. */
const BUNDLED = new Map([
  ...['hi', 'bn', 'gu', 'kn', 'ml', 'mr', 'pa', 'ta', 'te', 'ur'].flatMap((native): [string, string][] => [
    [`${native}-en`, `${native}-en`],
    [`en-${native}`, `${native}-en`],
  ]),
  ...['ur', 'bn', 'gu', 'pa', 'ta', 'te', 'ml'].flatMap((other): [string, string][] => [
    [`hi-${other}`, `hi-${other}`],
    [`${other}-hi`, `hi-${other}`],
  ]),
]);

const opened = new Map<string, Promise<Transliterator>>();

export function hasBundledTransliterator(direction: Direction): boolean {
  return routeOf(direction) !== undefined;
}

/** The package's own transliterator for a direction. A model is read on first use, and only once. */
export function loadBundledTransliterator(direction: Direction): Promise<Transliterator> {
  const open = routeOf(direction);
  if (open) return open();
  const directions = [...BUNDLED.keys()].join(', ');
  throw new UsageError(
    `no bundled transliterator goes from ${direction.from} to ${direction.to} (there are ${directions}); make one with setu train`,
  );
}

function routeOf(direction: Direction): Route | undefined {
  return byModel(direction) ?? indirectRoute(direction, byModel);
}

function byModel(direction: Direction): Route | undefined {
  const name = BUNDLED.get(directionName(direction));
  if (!name) return undefined;
  const open = () => openModelFile(resourcePath(`models/${name}.model`), direction);
  return () => getOrCreate(opened, `${direction.from} ${direction.to}`, open);
}
