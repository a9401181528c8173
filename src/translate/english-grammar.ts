import type { ItsFunction } from 'wink-nlp';
import { lazy } from '../collections.js';

export interface WordGrammar {
  readonly lemma: string;
  readonly isName: boolean;
}

/** Reads an English text, and gives each word's grammar by its lower-case form. */
export type EnglishGrammar = (text: string) => Map<string, WordGrammar>;

/** wink-nlp's model is slow to load, so only English queries pay for it. */
export const loadEnglishGrammar = lazy(async (): Promise<EnglishGrammar> => {
  const [wink, model] = await Promise.all([import('wink-nlp'), import('wink-eng-lite-web-model')]);
  const nlp = wink.default(model.default, ['sbd', 'pos']);
  const lemmaOf = nlp.its.lemma as ItsFunction<string>;
  return (text) => {
    const tokens = nlp.readDoc(text).tokens();
    const lemmas = tokens.out(lemmaOf);
    const partsOfSpeech = tokens.out(nlp.its.pos);
    return new Map(
      tokens
        .out()
        .map((word, index) => [
          word.toLowerCase(),
          { lemma: (lemmas[index] ?? word).toLowerCase(), isName: partsOfSpeech[index] === 'PROPN' },
        ]),
    );
  };
});
