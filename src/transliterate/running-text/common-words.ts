import { existsSync } from 'node:fs';
import { readText } from '../../formats/lines.js';
import type { Direction } from '../../formats/records.js';
import { resourcePath } from '../../resources.js';
import { canonical } from '../../text/spelling.js';
import { writingOf } from '../direction.js';
import { correspondenceDecoder, haveCorrespondingLetters } from '../letters/correspondences.js';

/** Where a word stands, which can tell two words of one spelling apart. */
export interface Position {
  readonly opensSentence: boolean;
  readonly inQuestion: boolean;
}

/** The spelling of a word in canonical form; undefined if it is not a common one. */
export type CommonWords = (word: string, position: Position) => string | undefined;

/** The words that a model gets wrong most often: they are short, and their spelling is a matter of habit. */
export async function loadCommonWords(direction: Direction): Promise<CommonWords> {
  const [from, to] = [writingOf(direction.from), writingOf(direction.to)];
  // From Urdu, the Hindi spelling serves the other Indic scripts too.
  const onward = { from: 'hi', to: direction.to };
  if (from === 'ur' && to !== 'hi' && haveCorrespondingLetters(onward)) {
    const [inHindi, decode] = [await listedWords(from, 'hi'), correspondenceDecoder(onward)];
    return (word, position) => decode(inHindi(word, position) ?? '', 1)[0]?.text;
  }
  return listedWords(from, to);
}

async function listedWords(from: string, to: string): Promise<CommonWords> {
  const language = from === 'en' ? to : from;
  const file = resourcePath(`common-words/${language === 'ur' ? 'hi' : language}.tsv`);
  const spellings = existsSync(file) ? parseList(await readText(file), from, to) : new Map<string, string>();
  return (word, { opensSentence, inQuestion }) =>
    (opensSentence ? spellings.get(`^${word}`) : undefined) ??
    (inQuestion ? spellings.get(`${word}?`) : undefined) ??
    spellings.get(word);
}

/** The format is described in resources/common-words/hi.tsv. */
function parseList(text: string, from: string, to: string): Map<string, string> {
  const lines = canonical(text).match(/^[^#\n].*/gm) ?? [];
  const [languages = [], ...rows] = lines.map((line) => line.split('\t'));
  const [source, target] = [languages.indexOf(from), languages.indexOf(to)];
  if (source < 0 || target < 0) return new Map();
  const entries = rows.flatMap((cells) => {
    const usual = cells[target]!.split(' ')[0]!.replace(/[?^]/, '');
    return cells[source]!.split(' ').map((word) => [word, usual] as const);
  });
  return new Map(entries.reverse());
}
