import { LIMITS } from '../../limits.js';
import type { Token } from '../tokens.js';
import { soundKey } from './sound-key.js';
import { sungText } from './sung-text.js';

/** A word as it stands in a text, and how it sounds. */
export interface Sound extends Token {
  readonly key: string;
}

/** Unlike in prose, a word goes on past a joiner, an apostrophe, or the marks of ITRANS, as in `aa.Nkho.n`. */
const WORD = /[\p{L}\p{Nd}][\p{L}\p{M}\p{Nd}]*(?:[.~^'’\u00ad\u200c\u200d\u2060\ufeff][\p{L}\p{M}]+)*/gu;
const REMEMBERED_WORDS = 200_000;

const keys = new Map<string, string>();

function rememberedKey(word: string): string {
  let key = keys.get(word);
  if (key === undefined) {
    if (keys.size === REMEMBERED_WORDS) keys.clear();
    keys.set(word, (key = soundKey(word)));
  }
  return key;
}

/** The sung words of a song or a query, each with its sound key. */
export function soundsOf(text: string): Sound[] {
  const sounds: Sound[] = [];
  for (const { 0: word, index: start } of sungText(text).matchAll(WORD)) {
    const key = rememberedKey(word.slice(0, LIMITS.wordLetters));
    if (key !== '') sounds.push({ text: word, key, start, end: start + word.length });
  }
  return sounds;
}
