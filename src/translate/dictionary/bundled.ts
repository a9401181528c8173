import { getOrCreate } from '../../collections.js';
import { readText } from '../../formats/lines.js';
import type { DictionaryEntry, Direction } from '../../formats/records.js';
import { resourcePath } from '../../resources.js';
import { baseLanguage } from '../../text/script.js';
import { Dictionary } from './dictionary.js';

/** The dictionary's two halves were written apart, so each has a vote of its own. */
const SOURCES = {
  hindi: {
    kind: 'dictionary',
    headwords: 'hi',
    files: ['dictionary/hi-en', 'dictionary/phrases', 'dictionary/names'],
  },
  english: { kind: 'dictionary', headwords: 'en', files: ['dictionary/en-hi'] },
  table: { kind: 'table', headwords: 'hi', files: ['tables/hi-en'] },
} as const;

const loaded = new Map<string, Promise<Dictionary>>();

export function hasBundledDictionary({ from, to }: Direction): boolean {
  return [from, to].map(baseLanguage).sort().join() === 'en,hi';
}

/**
 * A test holds the form of these files, so they are split directly, and a cold search does not wait for the
 * reader of users' dictionaries. Unless a weight is given, the n-th sense weighs 1/n, from whichever side.
 */
function entriesOf(text: string, reversed: boolean): DictionaryEntry[] {
  const entries: DictionaryEntry[] = [];
  for (const line of text.trimEnd().split('\n')) {
    const [headword = '', senses = '', given] = line.split('\t');
    senses.split('|').forEach((sense, index) => {
      const weight = given === undefined ? 1 / (index + 1) : Number(given);
      entries.push({ source: reversed ? sense : headword, target: reversed ? headword : sense, weight });
    });
  }
  return entries;
}

function load(name: keyof typeof SOURCES, from: string): Promise<Dictionary> {
  const { kind, headwords, files } = SOURCES[name];
  return getOrCreate(loaded, `${name} ${from}`, async () => {
    const texts = await Promise.all(files.map((file) => readText(resourcePath(`${file}.tsv`))));
    return new Dictionary(entriesOf(texts.join(''), from !== headwords), from, kind);
  });
}

/** The model-written Hindi↔English dictionary, and if asked, the table learnt from open parallel text. */
export function loadBundledDictionaries({ from }: Direction, withTable: boolean): Promise<Dictionary[]> {
  const names = withTable ? (['hindi', 'english', 'table'] as const) : (['hindi', 'english'] as const);
  return Promise.all(names.map((name) => load(name, baseLanguage(from))));
}
