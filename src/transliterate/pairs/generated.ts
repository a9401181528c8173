import type { WordPair } from '../../formats/records.js';
import type { Reporting } from '../../reporting.js';
import type { Transliterator } from '../transliterator.js';

export interface GenerateOptions extends Reporting {
  /** The most spellings per word. */
  readonly top: number;
}

const BATCH = 1000;

/** Training pairs where there are none: each word with the likeliest spellings that a rule base gives it. */
export async function generatePairs(
  words: readonly string[],
  rules: Transliterator,
  { top, warn, progress }: GenerateOptions,
): Promise<WordPair[]> {
  const pairs: WordPair[] = [];
  const unspelt: string[] = [];
  for (let done = 0; done < words.length; done += BATCH) {
    const batch = words.slice(done, done + BATCH);
    const answers = await Promise.all(batch.map((word) => rules.transliterate(word, { top })));
    batch.forEach((source, place) => {
      if (answers[place]!.length === 0) unspelt.push(source);
      for (const { text } of answers[place]!) pairs.push({ source, target: text, count: 1 });
    });
    progress?.('Spelling words', done + batch.length, words.length);
  }
  if (unspelt.length > 0) {
    warn?.(
      `left out ${unspelt.length} of ${words.length} words that got no spelling: ${unspelt.slice(0, 3).join(', ')}`,
    );
  }
  return pairs;
}
