import type { Direction } from '../../formats/records.js';
import { rulesFor } from '../../text/languages/index.js';
import { baseLanguage } from '../../text/script.js';
import { Vocabulary } from '../../text/vocabulary.js';
import { spellingToTransliterate } from '../decoder.js';
import { correspondenceDecoder } from '../letters/correspondences.js';
import type { Transliterator } from '../transliterator.js';

/** Gives a word in canonical spelling its one spelling in a text, if it has any. */
export interface Speller extends Direction {
  spell(word: string): Promise<string | undefined>;
}

/** So short a word is as near to many words of the other language as to its own sound. */
const SHORT_WORD = 3;

/** Asks for several candidates, since a search for only one is narrower and finds a worse one. */
export function bestSpeller(transliterator: Transliterator): Speller {
  const { from, to } = transliterator;
  return { from, to, spell: async (word) => (await transliterator.transliterate(word))[0]?.text };
}

/**
 * A model between Indic scripts has learnt from cognates, so it tends to translate: है becomes হয়. This takes its best
 * spelling whose letters answer to the word's. Failing any, and for the commonest words, it goes letter for letter.
 */
export function faithfulSpeller(model: Transliterator): Speller {
  const { from, to } = model;
  const { normalise, stopWords } = rulesFor(baseLanguage(from));
  const byLetters = correspondenceDecoder(model);
  const spell = async (word: string): Promise<string | undefined> => {
    if (spellingToTransliterate(word) === undefined) return undefined;
    const isCommon = word.length <= SHORT_WORD || stopWords.has(normalise(word));
    const candidates = isCommon ? [] : await model.transliterate(word);
    const answering = candidates.find(({ text }) => byLetters(word, 1, Vocabulary.of([text])).length > 0);
    return (answering ?? byLetters(word, 1)[0])?.text;
  };
  return { from, to, spell };
}
