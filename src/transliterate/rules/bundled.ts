import { existsSync } from 'node:fs';
import { UsageError } from '../../errors.js';
import type { Direction } from '../../formats/records.js';
import { resourcePath } from '../../resources.js';
import { directionName } from '../direction.js';

const BUNDLED_RULES = ['hi-en', 'en-hi', 'fa-en'];

/** The package's rule file for a direction, and the model that was trained from it. */
export function bundledRuleFiles(direction: Direction): { rules: string; model: string } {
  const name = directionName(direction);
  if (BUNDLED_RULES.includes(name)) {
    return { rules: resourcePath(`rules/${name}.rules`), model: resourcePath(`models/rules.${name}.model`) };
  }
  const lack = `no bundled rules go from ${direction.from} to ${direction.to}`;
  throw new UsageError(`${lack} (there are ${BUNDLED_RULES.join(', ')}); add yours with setu train rules`);
}

/** The package's words labelled by origin, if it has any in the source language. */
export function bundledOriginFile(direction: Direction): string | undefined {
  const [source] = directionName(direction).split('-');
  const file = resourcePath(`rules/origins.${source}.tsv`);
  return existsSync(file) ? file : undefined;
}
