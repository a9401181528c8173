import { baseLanguage, scriptOf, scriptOfLanguage } from '../text/script.js';
import { words } from '../text/tokens.js';
import type { Respellings } from './query-words.js';

export const ROMANISED_HINDI = 'hi-Latn';

/** Whether a query is Hindi in Roman letters. The language that the caller gave settles it, if there is one. */
export async function isRomanisedHindi(text: string, language?: string): Promise<boolean> {
  const tokens = words(text);
  const scripts = new Set(tokens.map(scriptOf));
  if (!scripts.has('Latin')) return false;
  if (language !== undefined) {
    return (
      baseLanguage(language) === 'hi' &&
      (scriptOfLanguage(language) === 'Latin' || !scripts.has('Devanagari'))
    );
  }
  const { loadLabeller, looksRomanisedHindi } = await import('./label/index.js');
  return looksRomanisedHindi((await loadLabeller()).label(tokens));
}

/** The Devanagari spelling of each Roman word that is Hindi. English words among them are left alone. */
export async function respellHindiWords(text: string): Promise<Respellings> {
  const { loadLabeller } = await import('./label/index.js');
  const labelled = await (await loadLabeller()).annotate(words(text));
  return new Map(
    labelled.flatMap(({ token, spelling = token }) => (spelling === token ? [] : [[token, spelling]])),
  );
}
