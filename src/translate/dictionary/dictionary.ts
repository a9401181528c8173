import { getOrCreate, groupBy, memoised, sum } from '../../collections.js';
import type { DictionaryEntry } from '../../formats/records.js';
import { TextAnalyzer } from '../../text/text-analyzer.js';
import { words } from '../../text/tokens.js';

export interface Sense {
  readonly text: string;
  readonly weight: number;
}

/** Initial → key → entries. */
type Index = Map<string, Map<string, DictionaryEntry[]>>;

/** Enough of a headword for normalisation to settle its first letter. */
const OPENING_LETTERS = 2;
/** Each word of a query comes again in every phrase that it might be part of. */
const REMEMBERED_WORDS = 1000;

/** One dictionary in one direction. */
export class Dictionary {
  private readonly analyzer: TextAnalyzer;
  private readonly initials = new Map<string, string>();
  private readonly byInitial: Map<string, DictionaryEntry[]>;
  /** Filled one initial at a time: analysing all headwords at once would slow a cold search. */
  private readonly bySpelling: Index = new Map();
  private readonly byStem: Index = new Map();
  private readonly spellingOf = memoised(REMEMBERED_WORDS, (word: string) => this.analyzer.normalise(word));
  private readonly stemOf = memoised(
    REMEMBERED_WORDS,
    (word: string) => this.analyzer.term(word) ?? this.spellingOf(word),
  );

  constructor(
    entries: Iterable<DictionaryEntry>,
    sourceLanguage: string,
    /** A `table` was learnt from parallel text, and is trusted less than a written `dictionary`. */
    readonly kind: 'dictionary' | 'table' = 'dictionary',
  ) {
    this.analyzer = new TextAnalyzer(sourceLanguage);
    this.byInitial = groupBy(entries, ({ source }) => this.initialOf(source));
  }

  /** The senses of a word or phrase, however it is spelt. Their weights add up to at most 1. */
  senses(headword: string): Sense[] {
    return this.find(headword, this.bySpelling, (text) => this.spellingKey(text));
  }

  /** The senses of all the headwords that have the same stems. */
  sensesByStem(headword: string): Sense[] {
    return this.find(headword, this.byStem, (text) => this.stemKey(text));
  }

  /** It holds no spaces, so a compound is found joined or apart. */
  private spellingKey(headword: string): string {
    return words(headword).map(this.spellingOf).join('');
  }

  private stemKey(headword: string): string {
    return words(headword).map(this.stemOf).join(' ');
  }

  private initialOf(headword: string): string {
    const opening = headword.slice(0, OPENING_LETTERS);
    return getOrCreate(this.initials, opening, () => this.spellingKey(opening).charAt(0));
  }

  private find(headword: string, index: Index, keyOf: (headword: string) => string): Sense[] {
    const initial = this.initialOf(headword);
    const byKey = getOrCreate(index, initial, () =>
      groupBy(this.byInitial.get(initial) ?? [], ({ source }) => keyOf(source)),
    );
    return shareOneVote(byKey.get(keyOf(headword)));
  }
}

/** Weights that add up to less than 1 stay as they are: a table that is unsure should say less. */
function shareOneVote(entries: readonly DictionaryEntry[] = []): Sense[] {
  const total = Math.max(1, sum(entries.map(({ weight = 1 }) => weight)));
  return entries.map(({ target, weight = 1 }) => ({ text: target, weight: weight / total }));
}
