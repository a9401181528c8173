import { addTo, getOrCreate } from '../collections.js';
import type { DictionaryEntry } from '../formats/records.js';
import type { AlignedSentence, Word } from './aligned-text.js';

export const LEAST_WEIGHT = 0.05;
/** Each word is taken to occur this much more often than it does, which damps what was seen only once. */
const DAMPING = 1;

/**
 * A dictionary that serves both directions, weighted by √(p(target | source) · p(source | target)).
 * It has one entry for two terms, under their commonest forms, and no stop words or numbers.
 */
export function translationTable(
  sentences: readonly AlignedSentence[],
  leastWeight = LEAST_WEIGHT,
): Required<DictionaryEntry>[] {
  const sources = summariseTerms(sentences.map(({ source }) => source));
  const targets = summariseTerms(sentences.map(({ target }) => target));
  return [...countLinks(sentences)].flatMap(([sourceTerm, partners]) =>
    [...partners].flatMap(([targetTerm, links]) => {
      const [source, target] = [sources.get(sourceTerm)!, targets.get(targetTerm)!];
      const weight = links / Math.sqrt((source.count + DAMPING) * (target.count + DAMPING));
      return weight >= leastWeight ? { source: source.form, target: target.form, weight } : [];
    }),
  );
}

const isContent = (word: Word): boolean => word.isNative && !word.isStopWord;

/** Source term → target term → in how many places they are linked. */
function countLinks(sentences: readonly AlignedSentence[]): Map<number, Map<number, number>> {
  const counts = new Map<number, Map<number, number>>();
  for (const { source, target, links } of sentences) {
    for (const link of links) {
      const [left, right] = [source[link[0]]!, target[link[1]]!];
      if (!isContent(left) || !isContent(right)) continue;
      addTo(
        getOrCreate(counts, left.term, () => new Map<number, number>()),
        right.term,
      );
    }
  }
  return counts;
}

/** Each term's number of occurrences, and its commonest form. */
function summariseTerms(
  sentences: readonly (readonly Word[])[],
): Map<number, { form: string; count: number }> {
  const wordCounts = new Map<Word, number>();
  for (const sentence of sentences) for (const word of sentence) addTo(wordCounts, word);
  const terms = new Map<number, { form: string; count: number }>();
  for (const [{ term, form }, count] of [...wordCounts].sort((a, b) => b[1] - a[1])) {
    getOrCreate(terms, term, () => ({ form, count: 0 })).count += count;
  }
  return terms;
}
