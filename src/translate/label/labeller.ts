import { mean } from '../../collections.js';
import type { LabelledToken, WordLanguage } from '../../formats/labels.js';
import { scriptOf } from '../../text/script.js';
import { tokenize, words } from '../../text/tokens.js';
import { loadBundledTransliterator } from '../../transliterate/bundled.js';
import { type Lexicon, typedForm } from './lexicon.js';

export interface Label {
  readonly token: string;
  /** A token without letters, such as a number, is `en`. */
  readonly language: WordLanguage;
  /** That the token is Hindi. The paper's method gives only 0 and 1. */
  readonly probability: number;
  /** An everyday Hindi word, and so neither a name nor, but by rare chance, English. */
  readonly plainlyHindi: boolean;
}

/** Gives each Roman word of one query the probability that it is Hindi. */
export type LabellingMethod = (words: readonly string[]) => number[];

const isRoman = (word: string): boolean => scriptOf(word) === 'Latin';

/** Marks the tokens of a query as Hindi or English, and spells the Hindi ones in Devanagari. */
export class Labeller {
  constructor(
    private readonly method: LabellingMethod,
    private readonly lexicon: Lexicon,
  ) {}

  /** A token may hold punctuation and several words, as `dil-e-nadan,` does. Their mean probability is its own. */
  label(tokens: readonly string[]): Label[] {
    const wordsByToken = tokens.map((token) => words(token).filter(isRoman));
    const probabilities = this.method(wordsByToken.flat());
    let done = 0;
    return tokens.map((token, index) => {
      const own = wordsByToken[index]!;
      const isDevanagari = scriptOf(token) === 'Devanagari';
      const probability = isDevanagari ? 1 : mean(probabilities.slice(done, done + own.length));
      done += own.length;
      const language = probability > 0.5 ? 'hi' : 'en';
      const plainlyHindi =
        language === 'hi' && own.length === 1 && this.lexicon.isPlainlyHindi(typedForm(own[0]!));
      return { token, language, probability, plainlyHindi };
    });
  }

  /** A token with its Roman words in Devanagari. The transliterator is loaded for the first uncommon word. */
  async spell(token: string): Promise<string> {
    let spelt = token;
    for (const { text, start, end } of tokenize(token).reverse()) {
      if (isRoman(text)) spelt = spelt.slice(0, start) + (await this.spellWord(text)) + spelt.slice(end);
    }
    return spelt;
  }

  /** The tokens as FIRE's task wants them: each with its language, and each Hindi one with its spelling. */
  annotate(tokens: readonly string[]): Promise<LabelledToken[]> {
    return Promise.all(
      this.label(tokens).map(async ({ token, language }) =>
        language === 'hi' ? { token, language, spelling: await this.spell(token) } : { token, language },
      ),
    );
  }

  private async spellWord(word: string): Promise<string> {
    const form = typedForm(word);
    const known = this.lexicon.everyday.get(form);
    if (known) return known;
    const transliterator = await loadBundledTransliterator({ from: 'en', to: 'hi' });
    const [best] = await transliterator.transliterate(form, { top: 1 });
    return best?.text ?? word;
  }
}
