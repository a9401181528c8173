import type { Document, Hit } from '../formats/records.js';
import type { Engine } from './engine.js';
import { snippetOf } from './highlight.js';
import type { Snippet } from './snippet.js';
import type { StructuredQuery } from './structured-query.js';

export interface SearchHit extends Hit, Pick<Document, 'title' | 'fields'> {
  readonly snippet: Snippet;
}

/** Adds to each hit what a person needs to recognise it. */
export async function withSnippets(
  hits: readonly Hit[],
  query: StructuredQuery,
  engine: Engine,
): Promise<SearchHit[]> {
  const documents = await engine.documents(hits.map(({ id }) => id));
  return hits.map((hit, rank) => {
    const { title, fields, text = '' } = documents[rank] ?? {};
    return { ...hit, title, fields, snippet: snippetOf(text, query, engine.analyzer) };
  });
}
