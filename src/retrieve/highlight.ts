import type { Analyzer } from '../text/analyzer.js';
import { lyricsHighlights, lyricsSnippet } from './lyrics/matching-line.js';
import { type Highlight, highlightWords, proseSnippet, type Snippet } from './snippet.js';
import type { StructuredQuery } from './structured-query.js';

/** What best shows why a text matched: a passage of prose, or a line of a song. */
export function snippetOf(text: string, query: StructuredQuery, analyzer: Analyzer): Snippet {
  return analyzer.spec.profile === 'lyrics'
    ? lyricsSnippet(text, query)
    : proseSnippet(text, query, analyzer);
}

/** Every word of a whole text that the query matches. */
export function highlightsOf(text: string, query: StructuredQuery, analyzer: Analyzer): Highlight[] {
  return analyzer.spec.profile === 'lyrics'
    ? lyricsHighlights(text, query)
    : highlightWords(text, query, analyzer);
}
