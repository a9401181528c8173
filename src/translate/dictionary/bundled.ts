import { addTo, collect, getOrCreate } from '../../collections.js';
import { readDictionary } from '../../formats/dictionary/index.js';
import type { DictionaryEntry, Direction } from '../../formats/records.js';
import { resourcePath } from '../../resources.js';
import { baseLanguage } from '../../text/script.js';
import { Dictionary } from './dictionary.js';

const FILES_BY_HEADWORD_LANGUAGE = {
  hi: ['hi-en.tsv', 'phrases.tsv', 'names.tsv'],
  en: ['en-hi.tsv'],
};

export function hasBundledDictionary({ from, to }: Direction): boolean {
  return [from, to].map(baseLanguage).sort().join() === 'en,hi';
}

/** A headword's n-th sense weighs 1/n, whichever side it is then looked up from. */
async function readRankedSenses(language: 'hi' | 'en', lookedUpFrom: string): Promise<Dictionary> {
  const ranks = new Map<string, number>();
  const entries: DictionaryEntry[] = [];
  for (const file of FILES_BY_HEADWORD_LANGUAGE[language]) {
    const asWritten = { from: language, to: language === 'hi' ? 'en' : 'hi' };
    for await (const { source, target } of readDictionary(resourcePath(`dictionary/${file}`), asWritten)) {
      addTo(ranks, source);
      const weight = 1 / ranks.get(source)!;
      entries.push(
        lookedUpFrom === language ? { source, target, weight } : { source: target, target: source, weight },
      );
    }
  }
  return new Dictionary(entries, lookedUpFrom);
}

const dictionaries = new Map<string, Promise<Dictionary[]>>();
const tables = new Map<string, Promise<Dictionary>>();

/** The model-written Hindi↔English dictionary. Its two halves were written apart, so each has a vote. */
export function loadBundledDictionaries(direction: Direction): Promise<Dictionary[]> {
  const from = baseLanguage(direction.from);
  return getOrCreate(dictionaries, from, () =>
    Promise.all([readRankedSenses('hi', from), readRankedSenses('en', from)]),
  );
}

/** The Hindi↔English table that our aligner learnt from open parallel text. */
export function loadBundledTable(direction: Direction): Promise<Dictionary> {
  const from = baseLanguage(direction.from);
  return getOrCreate(tables, from, async () => {
    const entries = await collect(readDictionary(resourcePath('tables/hi-en.tsv'), direction));
    return new Dictionary(entries, from, 'table');
  });
}
