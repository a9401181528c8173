import { baseLanguage, scriptOf } from '../text/script.js';
import { wordForm } from '../text/spelling.js';
import type { TextAnalyzer } from '../text/text-analyzer.js';
import { words } from '../text/tokens.js';
import { hindiLemmas } from './dictionary/hindi-lemmas.js';
import { loadEnglishGrammar, type WordGrammar } from './english-grammar.js';

/** A word of the query, with what its own language says of it. */
export interface QueryWord {
  readonly typed: string;
  /** Its canonical spelling; for Hindi typed in Roman letters, the Devanagari one. */
  readonly form: string;
  readonly isRespelt: boolean;
  readonly normalised: string;
  /** Other headwords that it may be an inflection of. */
  readonly lemmas: readonly string[];
  readonly isStopWord: boolean;
  readonly isName: boolean;
  /** False for a number, and for a word in another script than the source language's. */
  readonly isInSourceScript: boolean;
}

/** Typed word → the spelling to read it in. */
export type Respellings = ReadonlyMap<string, string>;

export async function readQueryWords(
  text: string,
  source: TextAnalyzer,
  respellings?: Respellings,
): Promise<QueryWord[]> {
  const language = baseLanguage(source.spec.language);
  const grammar = language === 'en' ? (await loadEnglishGrammar())(text) : new Map<string, WordGrammar>();
  return words(text).map((typed) => {
    const form = respellings?.get(typed) ?? wordForm(typed);
    const normalised = source.normalise(form);
    const { lemma = normalised, isName = false } = grammar.get(form) ?? {};
    const lemmas = language === 'hi' ? hindiLemmas(normalised) : [lemma];
    return {
      typed,
      form,
      isRespelt: respellings?.has(typed) ?? false,
      normalised,
      lemmas: lemmas.filter((other) => other !== normalised),
      isStopWord: source.term(form) === undefined,
      isName,
      isInSourceScript: /^\p{L}/u.test(form) && scriptOf(form) === source.script,
    };
  });
}
