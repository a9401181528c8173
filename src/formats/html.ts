import { escapeHtml } from './markup.js';

/** Markup that we wrote. Anything else that is put into a page is escaped. */
export class Html {
  constructor(readonly markup: string) {}
}

type Fragment = Html | string | number | false | undefined | readonly Fragment[];

function markupOf(fragment: Fragment): string {
  if (fragment instanceof Html) return fragment.markup;
  if (typeof fragment === 'object') return fragment.map(markupOf).join('');
  return fragment === false || fragment === undefined ? '' : escapeHtml(String(fragment));
}

/** A template tag under which users' text stays text. The template's own indentation is dropped. */
export function html(template: TemplateStringsArray, ...fragments: Fragment[]): Html {
  return new Html(
    template.map((part, index) => part.replace(/\n\s+/g, '\n') + markupOf(fragments[index])).join(''),
  );
}
