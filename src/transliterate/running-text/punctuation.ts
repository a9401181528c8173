import type { Direction } from '../../formats/records.js';
import { baseLanguage, type Script, scriptOfLanguage } from '../../text/script.js';
import { isBrahmic } from '../letters/brahmic.js';

const DANDA = '।';
const FULL_STOPS: Partial<Record<Script, string>> = {
  Devanagari: DANDA,
  Bengali: DANDA,
  Gurmukhi: DANDA,
  Oriya: DANDA,
  Arabic: '۔',
};
/** These use the Roman full stop, unlike the other languages of their scripts. */
const WITH_ROMAN_STOP = ['mr', 'fa'];

/** Each mark of the source text, and how the target language writes it. */
export function punctuationOf({ from, to }: Direction): ReadonlyMap<string, string> {
  const script = scriptOfLanguage(to);
  const stop = fullStopOf(to);
  const [comma, semicolon, question] = script === 'Arabic' ? '،؛؟' : ',;?';
  // Bengali's currency sign looks like a danda, and so does the bar on a keyboard that has none.
  const stops = fullStopOf(from) === DANDA ? '.।۔৷|' : '.।۔';
  const writtenAs = (mark: string, marks: string) => Array.from(marks, (typed) => [typed, mark] as const);
  return new Map([
    ...writtenAs(stop, isBrahmic(script) ? stops : `${stops}॥`),
    ...writtenAs(comma!, ',،'),
    ...writtenAs(semicolon!, ';؛'),
    ...writtenAs(question!, '?؟'),
  ]);
}

function fullStopOf(language: string): string {
  const script = scriptOfLanguage(language);
  return (script && !WITH_ROMAN_STOP.includes(baseLanguage(language)) && FULL_STOPS[script]) || '.';
}
