import { addTo, groupBy } from '../collections.js';
import type { WordPair } from '../formats/records.js';
import type { Link } from './align/symmetrise.js';
import type { AlignedSentence, Word } from './aligned-text.js';

/** The most words that one word is paired with. */
const LONGEST_PHRASE = 3;

/** Words that were aligned `count` times: a translation, a transliteration or a mistake. */
export interface AlignedWords extends WordPair {
  /** p(target | source) */
  readonly probability: number;
}

/** The one-to-one and the contiguous one-to-many links, either way round, without numbers and foreign words. */
export function alignedWords(sentences: readonly AlignedSentence[]): AlignedWords[] {
  const counts = new Map<string, number>();
  const sourceCounts = new Map<string, number>();
  for (const sentence of sentences) {
    for (const group of isolatedGroups(sentence.links)) {
      const source = phraseAt(
        sentence.source,
        group.map((link) => link[0]),
      );
      const target = phraseAt(
        sentence.target,
        group.map((link) => link[1]),
      );
      if (!source || !target) continue;
      addTo(counts, `${source}\t${target}`);
      addTo(sourceCounts, source);
    }
  }
  return Array.from(counts, ([pair, count]) => {
    const [source = '', target = ''] = pair.split('\t');
    return { source, target, count, probability: count / sourceCounts.get(source)! };
  });
}

/** The links of each word whose partners have no other partner. */
function isolatedGroups(links: readonly Link[]): Link[][] {
  const bySource = groupBy(links, (link) => link[0]);
  const byTarget = groupBy(links, (link) => link[1]);
  const isOnlyOfTarget = (link: Link): boolean => byTarget.get(link[1])!.length === 1;
  const isOnlyOfSource = (link: Link): boolean => bySource.get(link[0])!.length === 1;
  return [
    ...[...bySource.values()].filter((group) => group.every(isOnlyOfTarget)),
    ...[...byTarget.values()].filter((group) => group.length > 1 && group.every(isOnlyOfSource)),
  ];
}

function phraseAt(sentence: readonly Word[], positions: readonly number[]): string | undefined {
  const words = sentence.slice(Math.min(...positions), Math.max(...positions) + 1);
  const isUsable = words.length === new Set(positions).size && words.length <= LONGEST_PHRASE;
  return isUsable && words.every((word) => word.isNative)
    ? words.map((word) => word.form).join(' ')
    : undefined;
}
