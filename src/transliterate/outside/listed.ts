import { getOrCreate } from '../../collections.js';
import { parseDecimal } from '../../formats/numbers.js';
import type { Direction } from '../../formats/records.js';
import { asciiDigits, canonical } from '../../text/spelling.js';
import { bestFirst, DEFAULT_TOP, spellingToTransliterate } from '../decoder.js';
import type { Candidate, Transliterator } from '../transliterator.js';

interface Entry {
  readonly text: string;
  readonly score?: number;
}

/** The number in a cell, in ASCII, Arabic or Indic digits, perhaps with the Arabic decimal separator. */
export function parseScore(cell: string): number | undefined {
  return parseDecimal(asciiDigits(cell).replace('\u066b', '.'));
}

/** The candidates that an outside system gave, by word. */
export class CandidateLists {
  private readonly entries = new Map<string, Entry[]>();

  get size(): number {
    return this.entries.size;
  }

  has(word: string): boolean {
    return this.entries.has(word);
  }

  /** `cells` holds candidates, and perhaps a score before or after each. A word may be added many times. */
  add(word: string, cells: readonly string[]): void {
    const scores = cells.flatMap((cell) => parseScore(cell) ?? []);
    const texts = cells.filter((cell) => cell !== '' && parseScore(cell) === undefined);
    const entries = getOrCreate(this.entries, canonical(word), () => []);
    texts.forEach((text, place) => {
      entries.push({
        text: canonical(text),
        score: scores.length === texts.length ? scores[place] : undefined,
      });
    });
  }

  /** Scores count if all are probabilities, or all logarithms. Otherwise the candidate listed nth weighs 1/n. */
  candidatesFor(word: string): Candidate[] {
    const entries = this.entries.get(word)?.filter(({ text }) => text !== '') ?? [];
    const areLogarithms = entries.every(({ score = NaN }) => score <= 0);
    const areProbabilities = entries.every(({ score = NaN }) => score >= 0 && score <= 1);
    const candidates = entries.map(({ text, score = NaN }, place) => {
      if (areLogarithms) return { text, logProbability: score };
      return {
        text,
        logProbability: Math.log(areProbabilities ? score || Number.MIN_VALUE : 1 / (place + 1)),
      };
    });
    return bestFirst(candidates);
  }
}

/** A transliterator whose candidates were made elsewhere, so that a vocabulary can only filter them. */
export function listedTransliterator(
  { from, to }: Direction,
  lookUp: (word: string) => Candidate[] | Promise<Candidate[]>,
): Transliterator {
  return {
    from,
    to,
    async transliterate(word, { top = DEFAULT_TOP, vocabulary } = {}) {
      const spelling = spellingToTransliterate(word);
      const candidates = spelling === undefined ? [] : await lookUp(spelling);
      return candidates.filter(({ text }) => vocabulary?.has(text) ?? true).slice(0, top);
    },
  };
}
