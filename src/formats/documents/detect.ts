import { InputError } from '../../errors.js';
import { fieldName } from '../json-lines.js';
import { FIELD_NAMES } from './field-names.js';
import type { DocumentFile } from './files.js';

export type DocumentFormat = 'sgml' | 'json' | 'table' | 'plain';

/** How much of a file is looked at. */
const OPENING_BYTES = 4096;
const TEXT_NAMES = new Set<string>(FIELD_NAMES.text);
const KNOWN_NAMES = new Set<string>(Object.values(FIELD_NAMES).flat());

/** What lies beside a collection, and would otherwise pass for one plain document. */
const COMPANIONS: [opening: RegExp, kind: string][] = [
  [/^\s*(<[^<>]*>\s*){0,3}<top(\s[^<>]*)?>\s*<num>/i, 'topics'],
  [/^(\S+[ \t]+Q?0[ \t]+\S+[ \t]+-?\d+ *\n){2}/, 'judgments'],
  [/^\S+[ \t]+Q0([ \t]+\S+){4} *\n/, 'a run'],
];

/** The file holds topics, judgments or a run. A reader of folders may count it and go on. */
export class NotDocumentsError extends InputError {}

/** By the name for JSON and tables, else by the content, since FIRE's files have any extension or none. */
export function detectFormat({ path, isInFolder }: DocumentFile, start: Buffer): DocumentFormat {
  if (/\.(jsonl?|ndjson)(\.gz)?$/i.test(path)) return 'json';
  if (/\.(csv|tsv|tab)(\.gz)?$/i.test(path)) return 'table';
  const opening = start.toString('latin1', 0, OPENING_BYTES);
  if (/^\s*(\[\s*)?\{\s*"/.test(opening)) return 'json';
  if (/<doc[\s>]/i.test(opening)) return 'sgml';
  const companion = COMPANIONS.find(([pattern]) => pattern.test(opening));
  if (companion)
    throw new NotDocumentsError(`this file holds ${companion[1]}, not documents`, { file: path });
  const lines = opening.trim().split(/\n+/);
  return isHeader(lines[0]!) || (!isInFolder && areIdsAndTexts(lines)) ? 'table' : 'plain';
}

function isHeader(line: string): boolean {
  const names = line
    .replaceAll('"', '')
    .split(/[\t,;]/)
    .map(fieldName);
  return (
    names.some((name) => TEXT_NAMES.has(name)) && names.filter((name) => KNOWN_NAMES.has(name)).length > 1
  );
}

/** The last line is left out, as it may be cut short. */
function areIdsAndTexts(lines: readonly string[]): boolean {
  return lines.length > 1 && lines.slice(0, -1).every((line) => /^[^ \t]+\t/.test(line));
}
