import { decodeHTMLStrict } from 'entities/decode';
import { escapeUTF8 } from 'entities/escape';

/** Makes text safe in an element's content and in a quoted attribute. */
export function escapeHtml(text: string): string {
  return escapeUTF8(text);
}

/** Decodes named and numeric entities. A bare `&`, as in `AT&T` or `a=1&copy=2`, stays. */
export function decodeEntities(text: string): string {
  return text.includes('&') ? decodeHTMLStrict(text) : text;
}

/** The text of a piece of markup, on one line. A bare `<` stays. */
export function plainText(markup: string): string {
  const text = markup.replace(/<!\[CDATA\[|\]\]>/g, '').replace(/<\/?[a-z][^<>]*>/gi, ' ');
  return decodeEntities(text).replace(/\s+/g, ' ').trim();
}
