import { UsageError } from '../../errors.js';
import type { Direction } from '../../formats/records.js';
import { scriptOfLanguage } from '../../text/script.js';
import { spansUpTo, type Span } from '../phrase/spans.js';
import type { Phrasing } from '../phrase/training.js';
import { syllabify } from './syllabify.js';

/** No syllable has more letters than this in another script, its word ends included. */
const LONGEST_SYLLABLE = 10;

/**
 * Phrases are the syllables of the Roman side, with single letters for syllables that training never met.
 * A word in another script may be cut wherever its pieces were seen to spell Roman syllables.
 */
export function syllablePhrasing({ from, to }: Direction): Phrasing {
  if (scriptOfLanguage(from) === 'Latin') {
    return { ofPair: (units) => syllableSpans(units.map(({ source }) => source)), ofWord: syllableSpans };
  }
  if (scriptOfLanguage(to) === 'Latin') {
    return {
      ofPair: (units) => syllableSpans(units.map(({ target }) => target)),
      ofWord: ({ length }) => spansUpTo(LONGEST_SYLLABLE, length),
    };
  }
  throw new UsageError('the syllable method needs Roman script (en) on one side; try phrase or joint');
}

/**
 * `pieces` holds the Roman spelling of each source letter, and of the two word ends. Syllables whose boundary
 * falls inside a piece stay together, and a silent letter stays with the syllable before it.
 */
export function syllableSpans(pieces: readonly string[]): Span[] {
  const boundaries = new Set<number>();
  let offset = 0;
  for (const syllable of syllabify(pieces.slice(1, -1).join(''))) boundaries.add((offset += syllable.length));
  const last = pieces.length - 1;
  const spans: Span[] = [];
  let start = 1;
  offset = 0;
  for (let end = 2; end <= last; end++) {
    offset += pieces[end - 1]!.length;
    if (end < last && !(boundaries.has(offset) && pieces[end] !== '')) continue;
    if (end - start > 1) spans.push([start, end]);
    if (start === 1) spans.push([0, end]);
    if (end === last) spans.push([start, last + 1]);
    start = end;
  }
  return [...spansUpTo(1, pieces.length), ...spans];
}
