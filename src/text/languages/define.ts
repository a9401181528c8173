import { lazy } from '../../collections.js';
import { indicLetter, indicPlace } from '../letters.js';
import { type Rewrite, untilSettled } from '../rewrites.js';
import { type LanguageRules, suffixStripper, wordSet } from './rules.js';

/** One layer of suffixes, of which the longest is removed. */
export interface Endings {
  readonly endings: string;
  readonly shortestStem: number;
  /** What the stem must end in. */
  readonly after?: RegExp;
}

/** A language as data. Lists are separated by white space, and endings are in normalised spelling. */
export interface LanguageDefinition {
  readonly rewrites: readonly Rewrite[];
  readonly stopWords: string;
  /** The outermost first: a case ending before the plural that it follows. */
  readonly layers: readonly Endings[];
}

/** A mark typed twice is drawn once, so the slip goes unseen. */
const REPEATED_MARK: Rewrite = [/(?<mark>\p{M})\k<mark>+/gu, '$<mark>'];

export function defineLanguage({ rewrites, stopWords, layers }: LanguageDefinition): LanguageRules {
  const normalise = untilSettled([...rewrites, REPEATED_MARK]);
  // Every command loads every language, but few need more than two.
  const stopSet = lazy(() => wordSet(stopWords, normalise));
  const stemmer = lazy(() => layeredStemmer(layers));
  return {
    normalise,
    get stopWords() {
      return stopSet();
    },
    stem: (word) => stemmer()(word),
  };
}

export function layeredStemmer(layers: readonly Endings[]): (word: string) => string {
  const strippers = layers.map(stripperOf);
  return (word) => strippers.reduce((stem, strip) => strip(stem), word);
}

/** A nasal before a stop of its own class may be written as the script's anusvara. */
export function nasalAsAnusvara(anusvara: string): Rewrite {
  const inScript = (letter: string): string => indicLetter(indicPlace(letter), anusvara);
  const inDevanagari = 'ङ्(?=[क-घ])|ञ्(?=[च-झ])|ण्(?=[ट-ढ])|न्(?=[त-ध])|म्(?=[प-भ])';
  return [new RegExp(inDevanagari.replace(/\p{Script=Devanagari}/gu, inScript), 'g'), anusvara];
}

function stripperOf({ endings, shortestStem, after }: Endings): (word: string) => string {
  const strip = suffixStripper(wordSet(endings.normalize('NFC')), shortestStem);
  return (word) => {
    const stem = strip(word);
    return !after || after.test(stem) ? stem : word;
  };
}
