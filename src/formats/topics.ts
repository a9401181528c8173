import { InputError } from '../errors.js';
import { looksLikeJson, readJsonLines, textField } from './json-lines.js';
import { openFile, textOf, type OpenFile } from './lines.js';
import { TOPIC_FIELDS, type ReadOptions, type Topic } from './records.js';
import { Skipped } from './skipped.js';
import { readTable } from './table.js';
import { parseSgmlTopics, type TopicDraft } from './topics-sgml.js';
import { TOPIC_ID_NAMES } from './trec-rows.js';

const NAMES = {
  id: [...TOPIC_ID_NAMES, 'id'],
  title: ['title', 'query', 'text', 'querytext', 'question', 'topic', 'contents'],
  desc: ['desc', 'description'],
  narr: ['narr', 'narrative'],
  language: ['lang', 'language'],
};
type Role = keyof typeof NAMES;
const ROLES = Object.keys(NAMES) as Role[];
const WITHOUT_HEADER: Partial<Record<Role, number>> = { id: 0, title: 1, desc: 2, narr: 3 };

/** Topics in FIRE's or TREC's markup, in JSON Lines, or in a table of id, title, desc and narr. */
export async function readTopics(path: string, options: ReadOptions = {}): Promise<Topic[]> {
  const topics: Topic[] = [];
  const lines = new Map<string, number>();
  const skipped = new Skipped('topic', options);
  for (const { line, ...draft } of await readDrafts(await openFile(path, options), options)) {
    const place = { file: path, line };
    if (!TOPIC_FIELDS.some((field) => draft[field])) {
      skipped.add('without an id and a text', place);
      continue;
    }
    if (!draft.id) throw new InputError('this topic has no id (a <num>, or a column named id)', place);
    if (lines.has(draft.id))
      throw new InputError(`topic ${draft.id} is also on line ${lines.get(draft.id)}`, place);
    lines.set(draft.id, line);
    const filled = Object.entries(draft).filter(([, value]) => value);
    topics.push({ ...Object.fromEntries(filled), id: draft.id });
  }
  if (topics.length === 0) {
    const forms = '<top> markup, JSON Lines with id and title, or an id, a tab and a query on each line';
    throw new InputError(`holds no topics; expected ${forms}`, { file: path });
  }
  skipped.report();
  return topics;
}

async function readDrafts(opened: OpenFile, options: ReadOptions): Promise<TopicDraft[]> {
  const drafts: TopicDraft[] = [];
  if (looksLikeJson(opened)) {
    for await (const { record, line } of readJsonLines(opened)) {
      drafts.push(draftOf(line, (role) => textField(record, NAMES[role])));
    }
  } else if (/^\s*<doc>/i.test(opened.head.find(({ text }) => text.trim() !== '')?.text ?? '')) {
    throw new InputError('this file holds documents, not topics', { file: opened.file });
  } else if (opened.opening === '<' || opened.head.some(({ text }) => /^\s*<(top|num)\b/i.test(text))) {
    return parseSgmlTopics(await textOf(opened));
  } else {
    for await (const { header, columns, rows } of readTable(opened, { ...options, names: NAMES })) {
      const positions = header ? columns : WITHOUT_HEADER;
      for (const { cells, line } of rows) {
        if (header && cells.slice(header.length).some(Boolean)) {
          const reason = 'more cells than the header has; put quotes around a text that holds the delimiter';
          throw new InputError(reason, { file: opened.file, line });
        }
        drafts.push(draftOf(line, (role) => cells[positions[role] ?? -1]));
      }
    }
  }
  return drafts;
}

function draftOf(line: number, valueOf: (role: Role) => string | undefined): TopicDraft {
  const values = ROLES.map((role) => [role, valueOf(role)?.replace(/\s+/g, ' ').trim()] as const);
  return { ...Object.fromEntries(values), line };
}
