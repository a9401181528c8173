import lunr from 'lunr';
import { lunrTerm } from '../retrieve/lunr/data.js';
import type { Profile } from '../text/analyzer.js';
import { createAnalyzer } from '../text/analyzers.js';

export interface LunrPlugin {
  (builder: lunr.Builder): void;
  /** Use this for `index.search`, which would read the text as lunr's syntax and not analyse it. */
  search(index: lunr.Index, text: string): lunr.Index.Result[];
}

/** setu's analysis in place of lunr's own, whose trimmer turns every Devanagari word into the empty string. */
export function lunrPlugin(language: string, profile: Profile = 'text'): LunrPlugin {
  const analyzer = createAnalyzer(language, profile);
  const termsOf = (value: unknown): string[] => analyzer.terms([value ?? ''].flat().join('\n')).map(lunrTerm);

  function plugin(builder: lunr.Builder): void {
    builder.pipeline.reset();
    builder.searchPipeline.reset();
    builder.tokenizer = ((value: unknown) =>
      termsOf(value).map((term) => new lunr.Token(term, {}))) as typeof lunr.tokenizer;
  }

  function search(index: lunr.Index, text: string): lunr.Index.Result[] {
    const terms = termsOf(text);
    // To lunr, a query of no terms matches everything.
    return terms.length === 0 ? [] : index.query((query) => query.term(terms, { usePipeline: false }));
  }

  return Object.assign(plugin, { search });
}
