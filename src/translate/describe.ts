import type { Alternative, Clause, StructuredQuery } from '../retrieve/structured-query.js';

function describeAlternative({ text, weight, origins }: Alternative): string {
  return `  ${weight.toFixed(3)}  ${text}  (${origins.join(', ')})`;
}

function describeClause({ source, weight, alternatives }: Clause): string[] {
  const heading = weight.toFixed(2) === '1.00' ? source : `${source}  ×${weight.toFixed(2)}`;
  return [
    heading,
    ...(alternatives.length > 0 ? alternatives.map(describeAlternative) : ['  no translation']),
  ];
}

/** Each clause, and under it each alternative with its share and where it came from. */
export function describeQuery({ clauses, sounds = [] }: StructuredQuery): string {
  if (sounds.length > 0) return sounds.map(({ text, key }) => `${text}  sounds like  ${key}`).join('\n');
  return clauses.length > 0
    ? clauses.flatMap(describeClause).join('\n')
    : 'The query has no words to search for.';
}

/** The words for which nothing was found. */
export function untranslatedWords({ clauses }: StructuredQuery): string[] {
  return clauses.filter(({ alternatives }) => alternatives.length === 0).map(({ source }) => source);
}
