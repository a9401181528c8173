import { getOrCreate, lazy } from '../collections.js';
import { UsageError } from '../errors.js';
import { checkQueryLength } from '../limits.js';
import type { Engine } from '../retrieve/engine.js';
import { typedQuery } from '../retrieve/typed-query.js';
import type { Analyzer } from '../text/analyzer.js';
import { baseLanguage, scriptOf } from '../text/script.js';
import { TextAnalyzer } from '../text/text-analyzer.js';
import { words } from '../text/tokens.js';
import type { TranslationOptions } from './knowledge.js';
import { languageOfQuery } from './query-language.js';
import { isRomanisedHindi, respellHindiWords, ROMANISED_HINDI } from './romanised-query.js';
import { matchesWholeWords, stepsOf } from './steps.js';
import type { Translation, Translator } from './translator.js';

/** Turns what a person typed, in whatever language, into a structured query in one language. */
export class Interpreter {
  private readonly engine: Engine | undefined;
  private readonly analyzer: Analyzer;
  private readonly translators = new Map<string, Promise<Translator>>();
  private readonly romanTransliterator = lazy(async () =>
    (await import('./knowledge.js')).chooseTransliterator({ from: 'en', to: this.language }, this.options),
  );

  /** The target is an open index, or only a language when there is no collection to consult. */
  constructor(
    target: Engine | string,
    private readonly options: TranslationOptions = {},
  ) {
    this.engine = typeof target === 'string' ? undefined : target;
    this.analyzer = typeof target === 'string' ? new TextAnalyzer(target) : target.analyzer;
    if (this.analyzer.spec.profile === 'lyrics' && matchesWholeWords(options.preset)) {
      throw new UsageError(
        `the preset ${options.preset} matches whole words, so it needs an index of the text profile`,
      );
    }
  }

  get language(): string {
    return this.analyzer.spec.language;
  }

  /** Without `from`, the query's script decides. */
  async interpret(text: string, from?: string): Promise<Translation> {
    checkQueryLength(text);
    const { preset, steps } = this.options;
    const source = from ?? languageOfQuery(text, this.language);
    const asTyped = (): Translation => ({
      ...typedQuery(text, this.analyzer),
      from: source,
      unknownWords: [],
    });
    // The lyrics analyzer bridges the scripts by itself.
    if (this.analyzer.spec.profile === 'lyrics' || preset === 'fire2013-roman') return asTyped();
    if (preset === 'fire2013-both') return this.withBestTransliterations(asTyped());
    if (stepsOf(preset, steps).romanised && (await isRomanisedHindi(text, from)))
      return this.readRomanisedHindi(text);
    if (baseLanguage(source) === baseLanguage(this.language)) return asTyped();
    return (await this.translatorFrom(source)).translate(text);
  }

  /** Respelt, the query mixes Hindi and English, and whichever of them the collection is not in is translated. */
  private async readRomanisedHindi(text: string): Promise<Translation> {
    const translator = await this.translatorFrom(baseLanguage(this.language) === 'hi' ? 'en' : 'hi');
    return { ...(await translator.translate(text, await respellHindiWords(text))), from: ROMANISED_HINDI };
  }

  /** A monolingual search never gets here, and so loads none of translation's code. */
  private translatorFrom(from: string): Promise<Translator> {
    return getOrCreate(this.translators, from, async () => {
      const [{ loadKnowledge }, { Translator }] = await Promise.all([
        import('./knowledge.js'),
        import('./translator.js'),
      ]);
      return new Translator(await loadKnowledge({ from, to: this.language }, this.options), this.engine);
    });
  }

  private async withBestTransliterations(query: Translation): Promise<Translation> {
    const transliterator = await this.romanTransliterator();
    const romanWords = words(query.text).filter((word) => scriptOf(word) === 'Latin');
    const best = await Promise.all(
      romanWords.map(
        async (word) => (await transliterator?.transliterate(word, { top: 1 }))?.[0]?.text ?? '',
      ),
    );
    const added = typedQuery(best.join(' '), this.analyzer, 'transliteration');
    return { ...query, clauses: [...query.clauses, ...added.clauses] };
  }
}
