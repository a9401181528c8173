import type { SearchHit } from '../../retrieve/search-hits.js';
import type { Snippet } from '../../retrieve/snippet.js';
import type { Clause, StructuredQuery } from '../../retrieve/structured-query.js';
import type { DocumentAnswer } from '../api.js';

const ALTERNATIVES_SHOWN = 3;

/** Strings become text nodes, so markup in a query or a document is shown, never run. */
function element(
  tag: string,
  attributes: Record<string, string>,
  ...children: (Node | string)[]
): HTMLElement {
  const created = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) created.setAttribute(name, value);
  created.append(...children);
  return created;
}

function markedText({ text, highlights }: Snippet): HTMLElement {
  const paragraph = element('p', { class: 'text', dir: 'auto' });
  let position = 0;
  for (const [start, end] of highlights) {
    paragraph.append(text.slice(position, start), element('mark', {}, text.slice(start, end)));
    position = end;
  }
  paragraph.append(text.slice(position));
  return paragraph;
}

function details({ fields = {} }: Pick<SearchHit, 'fields'>): HTMLElement {
  return element('p', { class: 'details', dir: 'auto' }, Object.values(fields).join(' · '));
}

export function hitView(hit: SearchHit, address: string): HTMLElement {
  const heading = element('h2', { dir: 'auto' }, hit.title ?? hit.id);
  return element('li', {}, element('a', { href: address }, heading, markedText(hit.snippet), details(hit)));
}

export function documentView(answer: DocumentAnswer): HTMLElement[] {
  return [
    element('h2', { id: 'document-title', dir: 'auto' }, answer.title ?? answer.id),
    details(answer),
    markedText(answer),
  ];
}

export function failureView(message: string): HTMLElement[] {
  return [element('h2', { id: 'document-title' }, message)];
}

function reading(source: string, meaning: string, explanation: string): HTMLElement {
  return element('li', { title: explanation }, element('b', { dir: 'auto' }, source), meaning);
}

function clauseView({ source, alternatives }: Clause): HTMLElement {
  const texts = alternatives
    .slice(0, ALTERNATIVES_SHOWN)
    .map(({ text }) => text)
    .join(', ');
  const explanation = alternatives.map(
    ({ text, weight, origins }) => `${text}: ${weight.toFixed(2)}, ${origins.join(', ')}`,
  );
  return reading(source, texts === source ? '' : ` → ${texts || 'nothing found'}`, explanation.join('\n'));
}

export function understandingView({ clauses, sounds }: StructuredQuery): HTMLElement[] {
  return (
    sounds?.map(({ text, key }) => reading(text, ` ≈ ${key}`, 'Matches any spelling with this sound')) ??
    clauses.map(clauseView)
  );
}
