import type { Place } from '../errors.js';
import type { Reporting } from '../reporting.js';

/** What every reader accepts. */
export interface ReadOptions extends Reporting {
  /** Settles a file's encoding where its bytes do not. */
  readonly encoding?: string;
}

export interface Document {
  readonly id: string;
  readonly text: string;
  readonly title?: string;
  /** Further named values, such as a song's film, singer and year. */
  readonly fields?: Readonly<Record<string, string>>;
  /** Where it was read, for messages. */
  readonly place?: Place;
}

export const TOPIC_FIELDS = ['title', 'desc', 'narr'] as const;
export type TopicField = (typeof TOPIC_FIELDS)[number];

export interface Topic extends Readonly<Partial<Record<TopicField, string>>> {
  readonly id: string;
  /** The language that the file declares, if it does. */
  readonly language?: string;
}

export interface Hit {
  readonly id: string;
  readonly score: number;
}

/** Topic → its hits. As in trec_eval, rank follows from score, then from id descending by bytes. */
export type Run = ReadonlyMap<string, readonly Hit[]>;

/** Topic → document → grade of relevance. */
export type Qrels = ReadonlyMap<string, ReadonlyMap<string, number>>;

/** Which language is read and which is written, as BCP 47 tags. For transliteration, `en` is Roman script. */
export interface Direction {
  readonly from: string;
  readonly to: string;
}

/** One sense of a word or phrase. A headword's senses come in the order of its dictionary. */
export interface DictionaryEntry {
  readonly source: string;
  readonly target: string;
  /** Present when the file gives weights. */
  readonly weight?: number;
}

/** One attested transliteration, both sides in canonical spelling. */
export interface WordPair {
  readonly source: string;
  readonly target: string;
  /** How often it was attested; 1 when the file does not say. */
  readonly count: number;
}
