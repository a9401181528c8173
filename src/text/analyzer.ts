/** `text` is prose in one language; `lyrics` is Roman and Devanagari matched by sound. */
export type Profile = 'text' | 'lyrics';

/** What an index records of its analyzer, so that queries are analysed as its documents were. */
export interface AnalyzerSpec {
  readonly profile: Profile;
  readonly language: string;
  /** Rises whenever some text would give other terms. Released versions stay available. */
  readonly version: number;
}

/** Turns documents and queries alike into index terms. */
export interface Analyzer {
  readonly spec: AnalyzerSpec;
  /**
   * No term reaches across white space, or depends on ASCII case or on a word's closing mark (`!` to `/`).
   * An indexer may then analyse each distinct word once.
   */
  readonly wordByWord: boolean;
  terms(text: string): string[];
}
