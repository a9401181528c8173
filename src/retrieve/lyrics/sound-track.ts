import { unique } from '../../collections.js';
import { type Sound, soundsOf } from '../../text/lyrics/sounds.js';

/** Bounds the work for one song. Songs are a twentieth as long. */
const ALIGNED_CHARACTERS = 20_000;

/** What lies between two letters of a track. */
export const GAP = { insideWord: 0, word: 1, line: 2, opening: 3 } as const;

/** A song's sound keys in one run. */
export interface SoundTrack {
  readonly letters: string;
  /** The gap before each letter, and after the last. */
  readonly gaps: Uint8Array;
}

export interface TrackWithWords extends SoundTrack {
  readonly words: readonly Sound[];
}

/** The track of one or more texts, such as a title and a song. Each has an opening of its own. */
export function soundTrack(texts: readonly string[]): TrackWithWords {
  const words: Sound[] = [];
  const gapsBefore: number[] = [];
  for (const text of texts) {
    let lineEnd = -1;
    for (const word of soundsOf(text.slice(0, ALIGNED_CHARACTERS))) {
      words.push(word);
      gapsBefore.push(lineEnd < 0 ? GAP.opening : word.start > lineEnd ? GAP.line : GAP.word);
      if (word.start > lineEnd) lineEnd = endOfLine(text, word.start);
    }
  }
  const letters = words.map(({ key }) => key).join('');
  const gaps = new Uint8Array(letters.length + 1).fill(GAP.line, -1);
  for (let word = 0, at = 0; word < words.length; at += words[word++]!.key.length)
    gaps[at] = gapsBefore[word]!;
  return { words, letters, gaps };
}

/** A line that is sung again can match no better than the first time. */
export function withoutRepeatedLines(text: string): string {
  return unique(text.slice(0, ALIGNED_CHARACTERS).split('\n')).join('\n');
}

export function endOfLine(text: string, from: number): number {
  const end = text.indexOf('\n', from);
  return end < 0 ? text.length : end;
}
