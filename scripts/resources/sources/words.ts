import { addTo, sum } from '../../../src/collections.js';
import type { WordPair } from '../../../src/formats/records.js';
import { readWordCounts } from '../../../src/formats/word-list.js';
import { scriptOf, scriptOfLanguage } from '../../../src/text/script.js';

/** The words of the language's script in some frequency lists and texts. Each file has the same say. */
export async function pooledWords(files: readonly string[], language: string): Promise<Map<string, number>> {
  const script = scriptOfLanguage(language);
  const pooled = new Map<string, number>();
  for (const file of files) {
    const counts = [...(await readWordCounts(file))].filter(([word]) => scriptOf(word) === script);
    const total = sum(counts.map(([, count]) => count));
    for (const [word, count] of counts) addTo(pooled, word, count / total);
  }
  return pooled;
}

/** The `most` commonest words with their counts, the commonest first. */
export function commonestWords(counts: ReadonlyMap<string, number>, most: number): Map<string, number> {
  return new Map([...counts].sort(([, a], [, b]) => b - a).slice(0, most));
}

/** Pairs the words of a sentence and its transliteration in order, if both have as many. */
export function wordForWord(sources: readonly string[], targets: readonly string[]): WordPair[] {
  if (sources.length !== targets.length) return [];
  return sources.map((source, place) => ({ source, target: targets[place]!, count: 1 }));
}
