import { getOrCreate, sum } from '../../collections.js';
import type { DictionaryEntry } from '../../formats/records.js';
import { TextAnalyzer } from '../../text/text-analyzer.js';
import { words } from '../../text/tokens.js';

export interface Sense {
  readonly text: string;
  readonly weight: number;
}

/** One dictionary in one direction. Its keys hold no spaces, so a compound is found joined or apart. */
export class Dictionary {
  private readonly analyzer: TextAnalyzer;
  private readonly bySpelling = new Map<string, DictionaryEntry[]>();
  private readonly byStem = new Map<string, DictionaryEntry[]>();

  constructor(
    entries: Iterable<DictionaryEntry>,
    sourceLanguage: string,
    /** A `table` was learnt from parallel text, and is trusted less than a written `dictionary`. */
    readonly kind: 'dictionary' | 'table' = 'dictionary',
  ) {
    this.analyzer = new TextAnalyzer(sourceLanguage);
    const listsOf = new Map<string, DictionaryEntry[][]>();
    for (const entry of entries) {
      const lists = getOrCreate(listsOf, entry.source, () => [
        getOrCreate(this.bySpelling, this.spellingKey(entry.source), () => []),
        getOrCreate(this.byStem, this.stemKey(entry.source), () => []),
      ]);
      for (const list of lists) list.push(entry);
    }
  }

  /** The senses of a word or phrase, however it is spelt. Their weights add up to at most 1. */
  senses(headword: string): Sense[] {
    return shareOneVote(this.bySpelling.get(this.spellingKey(headword)));
  }

  /** The senses of all the headwords that have the same stems. */
  sensesByStem(headword: string): Sense[] {
    return shareOneVote(this.byStem.get(this.stemKey(headword)));
  }

  private spellingKey(headword: string): string {
    return words(headword)
      .map((word) => this.analyzer.normalise(word))
      .join('');
  }

  private stemKey(headword: string): string {
    return words(headword)
      .map((word) => this.analyzer.term(word) ?? this.analyzer.normalise(word))
      .join(' ');
  }
}

/** Weights that add up to less than 1 stay as they are: a table that is unsure should say less. */
function shareOneVote(entries: readonly DictionaryEntry[] = []): Sense[] {
  const total = Math.max(1, sum(entries.map(({ weight = 1 }) => weight)));
  return entries.map(({ target, weight = 1 }) => ({ text: target, weight: weight / total }));
}
