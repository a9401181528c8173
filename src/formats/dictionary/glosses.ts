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
const NUMBERING = /^(\d{1,2}[.)](?!\d)|[•–-]) ?/;
const GRAMMAR_LABEL = /^((n|v|vt|vi|adj|adv|prep|pron|conj|interj|pl)\. )+/;
/** Lines with an example or a note. */
const OTHER_LINES = /^[ \t]*(["“]|(note|see|synonyms?|antonyms?):).*/gim;
const PRONUNCIATION = /(?<!\S)\/[^/\n]{1,60}\/(?!\S)/g;
/** What a dictionary says about a word, in place of what it means. */
const REMARK =
  /\b(male given name|female given name|a surname|equivalent to|transliteration of)\b|^(from [A-Z]|(see also|used (to|as|in|for|with)|etc|e\.g|i\.e|cf)\b|(esp|especially|usually|often|such as)\.? )/;
const FORM_OF =
  /\b(?:form|spelling|inflection|plural|singular|participle|[Ss]ynonym|[Aa]bbreviation|[Ii]nitialism|feminine|masculine|[Dd]iminutive) of (.+)/;

/** The senses in a cell of a table, which `|`, commas or semicolons separate. */
export function splitSenses(cell: string): string[] {
  return /[^\p{L}\p{M}]/u.test(cell) ? sensesOfText(withoutMarkup(cell)) : [cell];
}

export interface Gloss {
  /** Those short enough to be query terms. */
  readonly senses: string[];
  /** The headword that the article points to, as in "alternative spelling of …". */
  readonly formOf?: string;
}

/** Takes the meaning out of the body of an entry that was written for people to read. */
export function readArticle(body: string): Gloss {
  const phrases = sensesOfText(withoutMarkup(body).replace(OTHER_LINES, '').replace(PRONUNCIATION, ' '));
  const senses = phrases
    .filter((phrase) => !REMARK.test(phrase) && !FORM_OF.test(phrase))
    .flatMap((phrase) => phrase.split('/'))
    .map((sense) => tidy(sense).replace(/^(an?|the) (?=\S)/, ''))
    .filter((sense) => /\p{L}/u.test(sense) && sense.split(' ').length <= MOST_WORDS);
  const formOf = phrases.map((phrase) => FORM_OF.exec(phrase)?.[1]).find(Boolean);
  return { senses: unique(senses), formOf };
}

function sensesOfText(text: string): string[] {
  return unique(withoutBrackets(text).split(SEPARATOR).map(tidy).filter(Boolean));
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
  const spaced = sense.replace(/[\s\p{Cc}~_"“”*]+/gu, ' ').trim();
  return spaced
    .replace(NUMBERING, '')
    .replace(GRAMMAR_LABEL, '')
    .replace(/^to (?=\S)/, '')
    .replace(/(?<!\.\p{L}) ?[.!?:…]{1,3}$/u, '')
    .trim();
}
