import { unique } from '../collections.js';
import { InputError } from '../errors.js';
import { scriptOf, scriptOfLanguage } from '../text/script.js';
import type { Direction } from './records.js';

const SAMPLE_ROWS = 200;

/** A test for text that has a letter of the language's script, or no letters at all. */
export function scriptTest(language: string): (text: string) => boolean {
  const script = scriptOfLanguage(language);
  if (!script) return () => true;
  const letter = new RegExp(`\\p{Script=${script}}`, 'u');
  return (text) => letter.test(text) || !/\p{L}/u.test(text);
}

/** Some rows from all over a list. */
export function spreadSample<T>(rows: readonly T[]): T[] {
  const step = Math.ceil(rows.length / SAMPLE_ROWS);
  return rows.filter((_, position) => position % step === 0);
}

/**
 * Which two of the `candidates` are the source and the target column: those whose scripts fit the most rows.
 * Where scripts do not decide, the earlier candidate is the source.
 */
export function orient(
  rows: readonly (readonly string[])[],
  candidates: readonly number[],
  { from, to }: Direction,
  file: string,
): [source: number, target: number] {
  const [fromScript, toScript] = [scriptOfLanguage(from), scriptOfLanguage(to)];
  const scripts = spreadSample(rows).map((cells) =>
    candidates.map((column) => scriptOf(cells[column]?.slice(0, 500) ?? '')),
  );
  let best = { fitting: 0, columns: [candidates[0] ?? 0, candidates[1] ?? 1] as [number, number] };
  for (const [first, source] of candidates.entries()) {
    for (const [second, target] of candidates.entries()) {
      const fitting = scripts.filter((row) => row[first] === fromScript && row[second] === toScript).length;
      if (first !== second && fitting > best.fitting) best = { fitting, columns: [source, target] };
    }
  }
  const found = unique(scripts.flat().filter(Boolean));
  if (best.fitting > 0 || found.length === 0) return best.columns;
  const wanted = `${from} (${fromScript ?? 'another script'}) with ${to} (${toScript ?? 'another script'})`;
  throw new InputError(
    `does not pair ${wanted}: its text is in ${found.join(' and ')}; check the languages`,
    { file },
  );
}
