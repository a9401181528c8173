import type { Analyzer, AnalyzerSpec } from './analyzer.js';
import { rulesFor } from './languages/index.js';
import type { LanguageRules } from './languages/rules.js';
import { baseLanguage, type Script, scriptOf, scriptOfLanguage, usualLanguage } from './script.js';
import { wordForm } from './spelling.js';
import { words } from './tokens.js';

/**
 * Token → word form → normalised word → term.
 * A word in a foreign script follows that script's usual language, so `GDP` in Hindi text is English.
 */
export class TextAnalyzer implements Analyzer {
  readonly spec: AnalyzerSpec;
  readonly wordByWord = true;
  readonly script: Script | undefined;
  private readonly rules: LanguageRules;

  constructor(language: string) {
    this.spec = { profile: 'text', language, version: 1 };
    this.script = scriptOfLanguage(language);
    this.rules = rulesFor(baseLanguage(language));
  }

  terms(text: string): string[] {
    return words(text)
      .map((token) => this.term(token))
      .filter((term) => term !== undefined);
  }

  /** The term of one token; undefined for a stop word. */
  term(token: string): string | undefined {
    const form = wordForm(token);
    const rules = this.rulesOf(form);
    const word = rules.normalise(form);
    return word === '' || rules.stopWords.has(word) ? undefined : rules.stem(word);
  }

  /** One token with its spelling variants folded, but its inflection kept. */
  normalise(token: string): string {
    const form = wordForm(token);
    return this.rulesOf(form).normalise(form);
  }

  private rulesOf(form: string): LanguageRules {
    const script = scriptOf(form);
    return script === undefined || script === this.script ? this.rules : rulesFor(usualLanguage(script));
  }
}
