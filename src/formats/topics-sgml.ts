import { plainText } from './markup.js';
import type { Topic, TopicField } from './records.js';

/** A topic as it was found, before it is checked. */
export type TopicDraft = { -readonly [Key in keyof Topic]?: Topic[Key] } & { line: number };

const FIELDS = new Map<string, TopicField | 'id'>([
  ['num', 'id'],
  ['number', 'id'],
  ['identifier', 'id'],
  ['title', 'title'],
  ['query', 'title'],
  ['desc', 'desc'],
  ['description', 'desc'],
  ['question', 'desc'],
  ['narr', 'narr'],
  ['narrative', 'narr'],
]);
/** Tags of early and late TREC that we do not use, but that end an unclosed field. */
const OTHER_TAGS = 'topics|head|dom|smry|con|fac|nat|def|subtopic';
/** CLEF puts the language before a field's name: `<EN-title>`. */
const TAG = new RegExp(
  `<(/?)(?:[a-z]{1,2}-)?(top|topic|${[...FIELDS.keys()].join('|')}|${OTHER_TAGS})(\\s[^<>]*)?>`,
  'gi',
);
const LABEL = /^(number|topic|description|narrative) ?: ?/i;

/** FIRE and TREC topics. No closing tag is needed: a field ends at the next tag, a topic where the next begins. */
export function parseSgmlTopics(text: string): TopicDraft[] {
  const drafts: TopicDraft[] = [];
  const tags = [...text.matchAll(TAG)];
  let draft: TopicDraft | undefined;
  let line = 1;
  for (const [
    position,
    { 0: whole, 1: closing, 2: written = '', 3: attributes = '', index },
  ] of tags.entries()) {
    line += text.slice(tags[position - 1]?.index ?? 0, index).split('\n').length - 1;
    const name = written.toLowerCase();
    const field = FIELDS.get(name);
    if (name === 'top' || name === 'topic') {
      const id = attribute(attributes, 'number|num|id');
      draft = closing ? undefined : { line, id, language: attribute(attributes, '(?:xml:)?lang') };
      if (draft) drafts.push(draft);
    } else if (field && !closing) {
      const content = plainText(text.slice(index + whole.length, tags[position + 1]?.index)).replace(
        LABEL,
        '',
      );
      const beginsAnother = field === 'id' && draft?.id !== undefined && draft.id !== content;
      if (!draft || beginsAnother) drafts.push((draft = { line }));
      draft[field] = field === 'id' || !draft[field] ? content : `${draft[field]} ${content}`;
    }
  }
  return drafts;
}

function attribute(attributes: string, names: string): string | undefined {
  return new RegExp(`\\s(?:${names}) ?= ?["']?([^\\s"']+)`, 'i').exec(attributes)?.[1];
}
