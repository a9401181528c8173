import type { Document } from '../formats/records.js';
import type { SearchHit } from '../retrieve/search-hits.js';
import type { Highlight } from '../retrieve/snippet.js';
import type { StructuredQuery } from '../retrieve/structured-query.js';
import type { Profile } from '../text/analyzer.js';

/** Far tighter than the library's, since anyone who can reach the page can ask. */
export const API_LIMITS = { queryCharacters: 500, pageSize: 50, offset: 950 } as const;
export const USUAL_PAGE_SIZE = 10;

export interface IndexInfo {
  readonly documents: number;
  readonly language: string;
  readonly profile: Profile;
}

export interface SearchRequest {
  readonly q: string;
  /** The query's language; by default its script decides. */
  readonly from?: string;
  readonly top?: number;
  readonly offset?: number;
}

export interface SearchAnswer {
  readonly query: StructuredQuery;
  readonly hits: readonly SearchHit[];
  /** Whether another page follows. */
  readonly more: boolean;
}

export interface DocumentRequest extends Pick<SearchRequest, 'q' | 'from'> {
  readonly id: string;
}

export interface DocumentAnswer extends Omit<Document, 'place'> {
  readonly highlights: readonly Highlight[];
}

/** All that the page asks for. A server answers it over HTTP; the static site answers it in the browser. */
export interface SearchApi {
  info(): Promise<IndexInfo>;
  search(request: SearchRequest): Promise<SearchAnswer>;
  document(request: DocumentRequest): Promise<DocumentAnswer>;
}
