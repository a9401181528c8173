import { getOrCreate } from '../collections.js';
import { UsageError } from '../errors.js';
import type { Direction } from '../formats/records.js';
import { resourcePath } from '../resources.js';
import { directionName } from './direction.js';
import { openModelFile } from './models.js';
import type { Transliterator } from './transliterator.js';

/** Direction → its model in resources/models. One file may serve two directions. */
const BUNDLED = new Map([
  ['hi-en', 'hi-en'],
  ['en-hi', 'hi-en'],
]);

const opened = new Map<string, Promise<Transliterator>>();

export function hasBundledTransliterator(direction: Direction): boolean {
  return BUNDLED.has(directionName(direction));
}

/** The package's own model for a direction. It is read on first use, and only once. */
export function loadBundledTransliterator(direction: Direction): Promise<Transliterator> {
  const { from, to } = direction;
  const name = BUNDLED.get(directionName(direction));
  if (!name) {
    const directions = [...BUNDLED.keys()].join(', ');
    throw new UsageError(
      `no bundled transliterator goes from ${from} to ${to} (there are ${directions}); make one with setu train`,
    );
  }
  return getOrCreate(opened, `${from} ${to}`, () =>
    openModelFile(resourcePath(`models/${name}.model`), direction),
  );
}
