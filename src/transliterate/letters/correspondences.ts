import { getOrCreate, sum } from '../../collections.js';
import { UsageError } from '../../errors.js';
import type { Direction } from '../../formats/records.js';
import { type Script, scriptOfLanguage } from '../../text/script.js';
import { beamSearch, type Offer, type Step } from '../beam-search.js';
import { bestFirst, type Decoder } from '../decoder.js';
import { fromDevanagari, isBrahmic, toDevanagari } from './brahmic.js';

const BEAM_WIDTH = 20;
/** How likely a neighbouring sound is, beside a letter's own counterpart. */
const NEIGHBOUR = 0.08;

/** Sounds that the languages exchange in one word, in Devanagari. A dash is nothing. */
const NEIGHBOURS = 'ि ी|ु ू|इ ई|उ ऊ|े ॆ ै|ो ॊ ौ|ए ऎ ऐ|ओ ऒ औ|ा ॉ|ब व|न ण ऩ|ल ळ|र ऱ|स श ष|ज य|् -|़ -|ं ँ न् म् ङ् ञ् ण् -';
/** Tamil has one letter for each of these rows. */
const TAMIL_STOPS = 'क ख ग घ|च छ ज स|ट ठ ड ढ|त थ द ध|प फ ब भ';
/** In these scripts a bare final consonant keeps its vowel, so a northern word ends in a virama. */
const SOUTHERN: readonly Script[] = ['Tamil', 'Telugu', 'Kannada', 'Malayalam'];

interface Choice extends Step {
  readonly score: number;
}

export function haveCorrespondingLetters({ from, to }: Direction): boolean {
  return isBrahmic(scriptOfLanguage(from)) && isBrahmic(scriptOfLanguage(to));
}

/** Spells letter for letter, with no training. Its scores are ln P(spelling | word). */
export function correspondenceDecoder(direction: Direction): Decoder {
  const [from, to] = [scriptOfLanguage(direction.from), scriptOfLanguage(direction.to)];
  if (!isBrahmic(from) || !isBrahmic(to)) {
    throw new UsageError(
      `letters correspond only between Brahmic scripts, not ${direction.from} and ${direction.to}`,
    );
  }
  const rows = (from === 'Tamil' ? `${NEIGHBOURS}|${TAMIL_STOPS}` : NEIGHBOURS)
    .split('|')
    .map((row) => row.split(' '));
  const known = new Map<string, Choice[]>();
  const choicesFor = (letter: string): Choice[] =>
    getOrCreate(known, letter, () => weighed(letter, rows.filter((row) => row.includes(letter)).flat(), to));

  return (word, top, vocabulary) => {
    const letters = toDevanagari(word);
    if (!/^[\u0900-\u097f]+$/.test(letters)) return [];
    const choices = Array.from(withEnding(letters, from, to), choicesFor);
    const expand = (position: number, state: number, offer: Offer<Choice>): void =>
      choices[position]?.forEach((choice) => offer(choice, choice.score, state));
    const scorer = { length: choices.length, start: 0, expand, finish: () => 0 };
    const paths = beamSearch(scorer, { width: Math.max(top, BEAM_WIDTH), vocabulary });
    return bestFirst(
      paths.map(({ text, logProbability }) => ({ text: text.normalize('NFC'), logProbability })),
    );
  };
}

function weighed(letter: string, neighbours: readonly string[], script: Script): Choice[] {
  const weights = new Map(
    neighbours.map((other) => [fromDevanagari(other.replace('-', ''), script), NEIGHBOUR]),
  );
  weights.set(fromDevanagari(letter, script), 1);
  const total = sum(weights.values());
  return Array.from(weights, ([output, weight]) => ({ length: 1, output, score: Math.log(weight / total) }));
}

function withEnding(letters: string, from: Script, to: Script): string {
  if (SOUTHERN.includes(from) === SOUTHERN.includes(to)) return letters;
  return SOUTHERN.includes(to) ? letters.replace(/[क-ह]़?$/, '$&्') : letters.replace(/(?<=.)्$/, '');
}
