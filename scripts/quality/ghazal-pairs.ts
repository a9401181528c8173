import { collect } from '../../src/collections.js';
import { readParallel } from '../../src/formats/parallel.js';
import type { WordPair } from '../../src/formats/records.js';
import { wordForm } from '../../src/text/spelling.js';
import { words } from '../../src/text/tokens.js';
import { distinctPairs } from '../../src/transliterate/align/align-pairs.js';
import type { DataPath } from '../data-folder.js';
import { wordForWord } from '../resources/sources/words.js';

const DEV_LINES = 1000;

/** The distinct Hindi and Urdu word pairs of the lines whose two sides have equally many words. */
export async function ghazalPairs(data: DataPath, part: 'dev' | 'other'): Promise<WordPair[]> {
  const files = ['hi', 'ur'].map((language) => data(`parallel/ghazals.${language}.txt`));
  const lines = await collect(readParallel(files, { from: 'hi', to: 'ur' }));
  const chosen = part === 'dev' ? lines.slice(-DEV_LINES) : lines.slice(0, -DEV_LINES);
  const formsOf = (line: string): string[] => words(line).map(wordForm);
  return distinctPairs(chosen.flatMap(({ source, target }) => wordForWord(formsOf(source), formsOf(target))));
}
