import { groupBy } from '../../collections.js';
import type { Highlight, Snippet } from '../snippet.js';
import type { StructuredQuery } from '../structured-query.js';
import { Alignment, queryKeys } from './alignment.js';
import { endOfLine, GAP, soundTrack, type TrackWithWords, withoutRepeatedLines } from './sound-track.js';

/** Some songs are stored as one line. */
const SNIPPET_CHARACTERS = 160;
/** Fewer matching letters in a stretch than this are chance, unless the query has no more. */
const TELLING_LETTERS = 3;

/** The song's words from `first` to `last`, and how many of their letters the query has. */
interface Phrase {
  readonly first: number;
  readonly last: number;
  readonly letters: number;
}

function wordOfEachLetter({ gaps }: TrackWithWords): Int32Array {
  let word = -1;
  return new Int32Array(gaps).map((gap) => (gap === GAP.insideWord ? word : ++word));
}

/** Where the query is sung, the best phrase first. A word counts if half of it matches, or if it is half typed. */
function matchedPhrases(song: TrackWithWords, query: string): Phrase[] {
  const keys = queryKeys(query);
  const needed = Math.min(TELLING_LETTERS, keys.join('').length);
  const wordAt = wordOfEachLetter(song);
  const stretches = new Alignment(keys, song).matchedLetters();
  const lastPlace = stretches.flat().at(-1);
  const counts = ([word, places]: [number, number[]]): boolean => {
    const { key } = song.words[word]!;
    const isHalfTyped = places.at(-1) === lastPlace && key[0] === keys.at(-1)![0];
    return 2 * places.length >= key.length || isHalfTyped;
  };
  const phrases = stretches.flatMap((stretch) => {
    const matched = new Map([...groupBy(stretch, (place) => wordAt[place]!)].filter(counts));
    const letters = [...matched.values()].flat().length;
    if (letters === 0 || letters < needed) return [];
    return { first: Math.min(...matched.keys()), last: Math.max(...matched.keys()), letters };
  });
  return phrases.sort((a, b) => b.letters - a.letters);
}

/** The words of the phrases, wherever a phrase is sung. */
function highlightsOfPhrases({ words }: TrackWithWords, phrases: readonly Phrase[]): Highlight[] {
  const isMatched = new Uint8Array(words.length);
  for (const { first, last } of phrases) {
    const phrase = words.slice(first, last + 1);
    for (let start = 0; start < words.length; start++) {
      const isSungHere = phrase.every(({ key }, offset) => words[start + offset]?.key === key);
      if (isSungHere) isMatched.fill(1, start, start + phrase.length);
    }
  }
  return words.filter((_, word) => isMatched[word]).map(({ start, end }) => [start, end]);
}

/** Every word of a song that the query matches, in whichever script. */
export function lyricsHighlights(text: string, query: Pick<StructuredQuery, 'text'>): Highlight[] {
  const song = soundTrack([text]);
  return highlightsOfPhrases(song, matchedPhrases(song, query.text));
}

/** The line that matches best, or the first line if none does. Where a match spans lines, ` / ` joins them. */
export function lyricsSnippet(text: string, query: Pick<StructuredQuery, 'text'>): Snippet {
  const lines = withoutRepeatedLines(text);
  const song = soundTrack([lines]);
  if (song.words.length === 0) return { text: '', highlights: [] };
  const [best = { first: 0, last: 0 }] = matchedPhrases(song, query.text);
  const passage = linesAround(lines, song.words[best.first]!.start, song.words[best.last]!.end);
  return { text: passage, highlights: lyricsHighlights(passage, query) };
}

function linesAround(text: string, start: number, end: number): string {
  const room = Math.max(0, SNIPPET_CHARACTERS - (end - start)) >> 1;
  const before = text.slice(text.lastIndexOf('\n', start) + 1, start);
  const after = text.slice(end, endOfLine(text, end));
  return [
    before.length > room ? before.slice(before.length - room).replace(/^\S*/, '…') : before,
    text.slice(start, end),
    after.length > room ? after.slice(0, room).replace(/\S*$/, '…') : after,
  ]
    .join('')
    .trim()
    .replace(/\s+/g, (space) => (space.includes('\n') ? ' / ' : ' '));
}
