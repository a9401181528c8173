import type { Place } from '../../errors.js';
import { toNfc } from '../lines.js';
import { decodeEntities } from '../markup.js';
import { type EncodedDocument, trimBytes } from './encoded.js';
import { FIELD_NAMES } from './field-names.js';

export interface Tag {
  /** In lower case, after a `/` if it closes an element. */
  readonly name: string;
  /** As Latin-1. */
  readonly attributes: string;
  /** In bytes, from `<` to `>`. */
  readonly length: number;
}

/** A tag, or a stretch of UTF-8 text. */
export type Part = Tag | Buffer;

const TEXT_ELEMENTS = new Set<string>(FIELD_NAMES.text);
/** The elements that are not part of the text, and what each is kept as. */
const NAMED_ELEMENTS = new Map([
  ...keptAs('id', ['docno']),
  ...keptAs('docid', ['docid', 'id']),
  ...keptAs('title', ['title', 'headline', 'hl']),
  ...keptAs('film', FIELD_NAMES.film),
  ...keptAs('singer', FIELD_NAMES.singer),
  ...['year', 'date', 'url', 'dochdr'].flatMap((name) => keptAs(name, [name])),
]);
const LINE_BREAKS = new Set(['p', 'br']);
const [SPACE, LINE_FEED] = [Buffer.from(' '), Buffer.from('\n')];
const [AMPERSAND, LESS_THAN] = [0x26, 0x3c];

function keptAs(key: string, names: readonly string[]): [string, string][] {
  return names.map((name) => [name, key]);
}

/** The document that the parts of a `<DOC>` make; undefined if it has no id. */
export function sgmlDocument(tag: Tag, parts: readonly Part[], place: Place): EncodedDocument | undefined {
  const { named, rest } = separate(parts);
  const { id: docno, title = attribute(tag, 'title'), ...fields } = named;
  const id = docno || fields.docid || attribute(tag, 'id');
  if (!id) return undefined;
  if (!docno) delete fields.docid;
  const text = joinText(rest);
  return {
    id,
    text:
      text.includes(AMPERSAND) || text.includes(LESS_THAN) ? Buffer.from(unescaped(text.toString())) : text,
    ...(title && { title: unescaped(title).replace(/\s+/g, ' ') }),
    ...(Object.keys(fields).length > 0 && { fields: allUnescaped(fields) }),
    place,
  };
}

/** Takes out the first of each named element. Within the text, only a title counts as one. */
function separate(parts: readonly Part[]): { named: Record<string, string>; rest: Part[] } {
  const named: Record<string, string> = {};
  const rest: Part[] = [];
  let inText = false;
  for (let at = 0; at < parts.length; at++) {
    const part = parts[at]!;
    const name = isTag(part) ? part.name : '';
    if (TEXT_ELEMENTS.has(name)) inText = true;
    else if (name.startsWith('/') && TEXT_ELEMENTS.has(name.slice(1))) inText = false;
    const key = NAMED_ELEMENTS.get(name);
    if (key === undefined || key in named || (inText && key !== 'title')) {
      rest.push(part);
    } else {
      const end = elementEnd(parts, at, name);
      named[key] = toNfc(joinText(parts.slice(at + 1, end)).toString());
      at = end - 1;
    }
  }
  return { named, rest };
}

/** At the closing tag, or at the next tag if the element is never closed. */
function elementEnd(parts: readonly Part[], start: number, name: string): number {
  const closing = parts.findIndex((part, at) => at > start && isTag(part) && part.name === `/${name}`);
  const end = closing >= 0 ? closing : parts.findIndex((part, at) => at > start && isTag(part));
  return end >= 0 ? end : parts.length;
}

/** Tags part words. The usual text, one stretch between blank ones, is not copied. */
function joinText(parts: readonly Part[]): Buffer {
  const filled = parts.slice(Math.max(0, parts.findIndex(isFilled)), parts.findLastIndex(isFilled) + 1);
  if (filled.length === 1) return trimBytes(filled[0] as Buffer);
  const pieces = filled.map((part) => (!isTag(part) ? part : LINE_BREAKS.has(part.name) ? LINE_FEED : SPACE));
  return trimBytes(Buffer.concat(pieces));
}

function isFilled(part: Part): boolean {
  if (isTag(part)) return false;
  for (let at = 0; at < part.length; at++) if (part[at]! > 0x20) return true;
  return false;
}

function isTag(part: Part): part is Tag {
  return !ArrayBuffer.isView(part);
}

function attribute({ attributes }: Tag, name: string): string | undefined {
  if (attributes === '') return undefined;
  const value = new RegExp(`\\s${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)'|(\\S+))`, 'i');
  const match = value.exec(Buffer.from(attributes, 'latin1').toString());
  return match ? toNfc(match.slice(1).join('').trim()) : undefined;
}

function unescaped(text: string): string {
  return decodeEntities(text.includes('<![CDATA[') ? text.replace(/<!\[CDATA\[|\]\]>/g, '').trim() : text);
}

function allUnescaped(fields: Record<string, string>): Record<string, string> {
  return Object.fromEntries(Object.entries(fields).map(([name, value]) => [name, unescaped(value)]));
}
