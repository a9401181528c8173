import { groupBy } from '../collections.js';
import type { Analyzer } from '../text/analyzer.js';
import { soundsOf } from '../text/lyrics/sounds.js';
import { words } from '../text/tokens.js';
import type { Origin, StructuredQuery } from './structured-query.js';

/** The monolingual case: a clause with one alternative for each term, weighted by how often it is said. */
export function typedQuery(text: string, analyzer: Analyzer, origin: Origin = 'typed'): StructuredQuery {
  const occurrences = analyzer.wordByWord
    ? words(text).flatMap((source) => analyzer.terms(source).map((term) => ({ source, term })))
    : analyzer.terms(text).map((term) => ({ source: term, term }));
  const clauses = Array.from(
    groupBy(occurrences, ({ term }) => term),
    ([term, same]) => {
      const { source } = same[0]!;
      return {
        source,
        weight: same.length,
        alternatives: [{ text: source, terms: [term], weight: 1, origins: [origin] }],
      };
    },
  );
  if (analyzer.spec.profile !== 'lyrics') return { text, clauses };
  return { text, clauses, sounds: soundsOf(text).map((sound) => ({ text: sound.text, key: sound.key })) };
}
