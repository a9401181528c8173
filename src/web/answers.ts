import { InputError } from '../errors.js';
import type { Engine } from '../retrieve/engine.js';
import { highlightsOf } from '../retrieve/highlight.js';
import { withSnippets } from '../retrieve/search-hits.js';
import type { StructuredQuery } from '../retrieve/structured-query.js';
import { API_LIMITS, type SearchApi, USUAL_PAGE_SIZE } from './api.js';

/** The request itself is at fault, and the message says how. */
export class BadRequest extends InputError {
  constructor(
    reason: string,
    readonly status = 400,
  ) {
    super(reason);
  }
}

type Interpret = (text: string, from?: string) => Promise<StructuredQuery>;

function checkRange(name: string, value: number, least: number, most: number): void {
  if (!Number.isInteger(value) || value < least || value > most) {
    throw new BadRequest(`${name} must be a whole number from ${least} to ${most}`);
  }
}

/** Answers the page from an engine. It needs nothing of Node's. */
export function answersFrom(engine: Engine, interpret: Interpret): SearchApi {
  function understand(text: string, from?: string): Promise<StructuredQuery> {
    if (text.length > API_LIMITS.queryCharacters) {
      throw new BadRequest(`a query may have at most ${API_LIMITS.queryCharacters} characters`);
    }
    // Resources are loaded for each language named, so there must be few to name.
    if (from !== undefined && !/^[a-z]{2}(-Latn)?$/.test(from)) {
      throw new BadRequest('from must be a language such as hi, en or hi-Latn');
    }
    return interpret(text, from);
  }

  return {
    async info() {
      const { language, profile } = engine.analyzer.spec;
      return { documents: engine.documentCount, language, profile };
    },

    async search({ q, from, top = USUAL_PAGE_SIZE, offset = 0 }) {
      checkRange('top', top, 1, API_LIMITS.pageSize);
      checkRange('offset', offset, 0, API_LIMITS.offset);
      const query = await understand(q, from);
      const end = offset + top;
      const ranked = await engine.rank(query, { depth: end + 1 });
      const hits = await withSnippets(ranked.slice(offset, end), query, engine);
      return { query, hits, more: ranked.length > end && end <= API_LIMITS.offset };
    },

    async document({ id, q, from }) {
      const [document] = await engine.documents([id]);
      if (!document) throw new BadRequest('there is no document with this id', 404);
      const { title, text, fields } = document;
      return {
        id,
        title,
        text,
        fields,
        highlights: highlightsOf(text, await understand(q, from), engine.analyzer),
      };
    },
  };
}
