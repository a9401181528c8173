import type { Analyzer, AnalyzerSpec } from '../analyzer.js';
import { soundsOf } from './sounds.js';

const GRAM = 4;
/** Neither mark can be part of a key. */
const OPENING = '^';
const WORD_START = '_';

/** Whether a term matches only at the beginning of a song, title or name. */
export function isOpeningTerm(term: string): boolean {
  return term.startsWith(OPENING);
}

/**
 * Terms are runs of four letters of the sound keys, read without spaces, so it hardly matters where words are split.
 * A query too short for that still finds openings, which are padded, and the first letters of each word.
 */
export class LyricsAnalyzer implements Analyzer {
  readonly spec: AnalyzerSpec;
  readonly wordByWord = false;

  constructor(language: string) {
    this.spec = { profile: 'lyrics', language, version: 1 };
  }

  terms(text: string): string[] {
    const keys = soundsOf(text).map(({ key }) => key);
    const letters = [...OPENING.repeat(GRAM - 1), ...keys].join('');
    const terms = keys.map((key) => WORD_START + key.slice(0, GRAM - 1));
    for (let start = 0; start + GRAM <= letters.length; start++)
      terms.push(letters.slice(start, start + GRAM));
    return terms;
  }
}
