import type { Direction } from '../formats/records.js';
import { baseLanguage, scriptOfLanguage } from '../text/script.js';

/** `hi-en` for `hi-IN` → `hi-Latn` too, since for transliteration `en` stands for Roman script. */
export function directionName({ from, to }: Direction): string {
  return `${writingOf(from)}-${writingOf(to)}`;
}

export function opposite({ from, to }: Direction): Direction {
  return { from: to, to: from };
}

export function haveSameScripts(first: Direction, second: Direction): boolean {
  const scriptOrLanguage = (tag: string) => scriptOfLanguage(tag) ?? baseLanguage(tag);
  return (['from', 'to'] as const).every(
    (side) => scriptOrLanguage(first[side]) === scriptOrLanguage(second[side]),
  );
}

/** `en` for any language in Roman script, and otherwise the language if the script is its usual one. */
export function writingOf(tag: string): string {
  const script = scriptOfLanguage(tag);
  const language = baseLanguage(tag);
  if (script === 'Latin') return 'en';
  return script === scriptOfLanguage(language) ? language : tag;
}
