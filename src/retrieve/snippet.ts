import { getOrCreate, sum } from '../collections.js';
import type { Analyzer } from '../text/analyzer.js';
import { type Token, tokenize } from '../text/tokens.js';
import type { Clause, StructuredQuery } from './structured-query.js';

/** A stretch [start, end) of a text, in UTF-16 units. */
export type Highlight = readonly [start: number, end: number];

/** Plain text, and beside it where it matched, so that no one has to parse markup out of a user's words. */
export interface Snippet {
  readonly text: string;
  readonly highlights: readonly Highlight[];
}

const WINDOW_WORDS = 30;
/** Only text with hardly a space in it reaches this. */
const PASSAGE_CHARACTERS = 1000;
const LEAD_IN_WORDS = 5;
/** Bounds the work for one hit. */
const SCANNED_CHARACTERS = 200_000;

interface Match {
  readonly position: number;
  readonly clause: Clause;
  readonly weight: number;
}

function findMatches(tokens: readonly Token[], query: StructuredQuery, analyzer: Analyzer): Match[] {
  const termOf = new Map<string, string | undefined>();
  const terms = tokens.map(({ text }) => getOrCreate(termOf, text, () => analyzer.terms(text)[0]));
  const present = new Set(terms);
  const wanted = new Map<string | undefined, Omit<Match, 'position'>>();
  for (const clause of query.clauses) {
    for (const alternative of clause.alternatives.filter((each) =>
      each.terms.every((term) => present.has(term)),
    )) {
      const weight = clause.weight * alternative.weight;
      for (const term of alternative.terms) {
        if (weight > (wanted.get(term)?.weight ?? 0)) wanted.set(term, { clause, weight });
      }
    }
  }
  return terms.flatMap((term, position) => (wanted.has(term) ? { position, ...wanted.get(term)! } : []));
}

/** The first word of the window that holds the most of the query, each clause counting once. */
function bestWindow(matches: readonly Match[]): number {
  let best = { start: 0, coverage: 0 };
  for (const [index, { position }] of matches.entries()) {
    const start = Math.max(0, position - LEAD_IN_WORDS);
    const covered = new Map<Clause, number>();
    for (const match of matches.slice(index, index + WINDOW_WORDS)) {
      if (match.position >= start + WINDOW_WORDS) break;
      covered.set(match.clause, Math.max(match.weight, covered.get(match.clause) ?? 0));
    }
    const coverage = sum(covered.values());
    if (coverage > best.coverage) best = { start, coverage };
  }
  return best.start;
}

/** Every word of a text that the query matches. */
export function highlightWords(text: string, query: StructuredQuery, analyzer: Analyzer): Highlight[] {
  const tokens = tokenize(text.slice(0, SCANNED_CHARACTERS));
  return findMatches(tokens, query, analyzer).map(({ position }) => [
    tokens[position]!.start,
    tokens[position]!.end,
  ]);
}

/** The passage of a prose text that best shows why it matched, on one line. */
export function proseSnippet(text: string, query: StructuredQuery, analyzer: Analyzer): Snippet {
  const scanned = text.slice(0, SCANNED_CHARACTERS).replace(/\s+/g, ' ').trim();
  const tokens = tokenize(scanned);
  const first = bestWindow(findMatches(tokens, query, analyzer));
  const isCutShort = first + WINDOW_WORDS < tokens.length;
  const inside = scanned.slice(
    first > 0 ? tokens[first]!.start : 0,
    isCutShort ? tokens[first + WINDOW_WORDS - 1]!.end : undefined,
  );
  const shown = inside.slice(0, PASSAGE_CHARACTERS).replace(/\p{Surrogate}$/u, '');
  const passage = `${first > 0 ? '… ' : ''}${shown}${isCutShort || shown !== inside ? ' …' : ''}`;
  return { text: passage, highlights: highlightWords(passage, query, analyzer) };
}
