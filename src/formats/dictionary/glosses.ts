import { unique } from '../../collections.js';
import { decodeEntities } from '../markup.js';

/** A longer gloss is a definition, and its words would mislead a query. */
const MOST_WORDS = 4;
const DEEPEST_BRACKETS = 3;

/** Elements that hold examples, grammar labels, pronunciation or the headword (in HTML and XDXF). */
const ASIDES = /<(i|em|sup|small|abr|abbr|ex|k|tr|co|gr|dl|style|script)\b[^<>]*>[^]{0,500}?<\/\1>/gi;
const BREAKS = /<\/?(br|li|p|div|ol|ul|dd|tr|td|def|dtrn|h\d)\b[^<>]*>/gi;
const BRACKETED = /\([^()]*\)|\[[^[\]]*\]|\{[^{}]*\}|<[^<>]*>/g;
const SEPARATOR = /[|;\n،؛।]|,(?!\d)/;
const NUMBERING = /^(\d{1,2}[.)](?!\d)|[•*–-]) ?/;
const GRAMMAR_LABEL = /^((n|v|vt|vi|adj|adv|prep|pron|conj|interj|pl)\. )+/;
/** What a dictionary says about a word, in place of what it means. */
const REMARK =
  /\b(given name|surname|(form|spelling|inflection|plural|singular|participle|synonym|abbreviation|initialism|feminine|masculine|diminutive|transliteration) of|equivalent to)\b|^(from [A-Z]|(see also|used|etc|e\.g|i\.e|cf|esp|especially|usually|often|such as)\b)/;

/** The senses in a cell of a table, which `|`, commas or semicolons separate. */
export function splitSenses(cell: string): string[] {
  if (!/[^\p{L}\p{M}]/u.test(cell)) return [cell];
  const senses = withoutBrackets(withoutMarkup(cell)).split(SEPARATOR).map(tidy);
  return unique(senses.filter(Boolean));
}

/** The short senses in the body of an entry that was written for people to read. */
export function sensesOfArticle(article: string): string[] {
  const withoutExamples = withoutMarkup(article).replace(
    /^[ \t]*["“].*|^[ \t]*(note|see|synonyms?|antonyms?):.*/gim,
    '',
  );
  const senses = splitSenses(withoutExamples.replace(/(?<!\S)\/[^/\n]{1,60}\/(?!\S)/g, ' '))
    .filter((sense) => !REMARK.test(sense))
    .flatMap((sense) => sense.split('/'))
    .map((sense) => tidy(sense).replace(/^(an?|the) (?=\S)/, ''));
  return unique(senses.filter((sense) => /\p{L}/u.test(sense) && sense.split(' ').length <= MOST_WORDS));
}

function withoutMarkup(text: string): string {
  if (!text.includes('<')) return decodeEntities(text);
  const withoutAsides = text.replace(ASIDES, ' ');
  // A gloss that is set in italics as a whole is no aside.
  const kept = /(^|>)[^<>\p{L}]*\p{L}/u.test(withoutAsides) ? withoutAsides : text;
  return decodeEntities(kept.replace(BREAKS, '\n').replace(/<\/?[a-z][^<>]*>/gi, ''));
}

function withoutBrackets(text: string): string {
  let rest = text;
  for (let depth = 0; depth < DEEPEST_BRACKETS; depth++) rest = rest.replace(BRACKETED, ' ');
  return rest.replace(/[([{].*/g, '').replace(/[)\]}]/g, ' ');
}

function tidy(sense: string): string {
  const spaced = sense.replace(/[\s~_"“”]+/g, ' ').trim();
  return spaced
    .replace(NUMBERING, '')
    .replace(GRAMMAR_LABEL, '')
    .replace(/^to (?=\S)/, '')
    .replace(/(?<!\.\p{L}) ?[.!?:…]{1,3}$/u, '')
    .trim();
}
