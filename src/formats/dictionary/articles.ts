import { basename } from 'node:path';
import { getOrCreate, groupBy, unique } from '../../collections.js';
import { InputError } from '../../errors.js';
import { LIMITS } from '../../limits.js';
import { orient, scriptTest, spreadSample } from '../orientation.js';
import type { DictionaryEntry, Direction, ReadOptions } from '../records.js';
import { Skipped } from '../skipped.js';
import { readArticle, splitSenses, type Gloss } from './glosses.js';

/** An entry of a dictionary that was written for people to read. */
export interface Article {
  readonly headword: string;
  readonly body: string;
  /** Inflections and other spellings of the headword. */
  readonly forms?: readonly string[];
}

/** Turns articles into entries. If the headwords are in the target language, each sense leads to its headword. */
export function* entriesOfArticles(
  articles: readonly Article[],
  direction: Direction,
  file: string,
  options: ReadOptions,
): Generator<DictionaryEntry> {
  if (articles.length === 0) throw new InputError('holds no entries', { file });
  const sensesOf = senseFinder(articles);
  const sample = spreadSample(articles).map((article) => [article.headword, sensesOf(article).join(' ')]);
  const isForward = orient(sample, [0, 1], direction, file)[0] === 0;
  const fitsHeadword = scriptTest(isForward ? direction.from : direction.to);
  const fitsSense = scriptTest(isForward ? direction.to : direction.from);
  const skipped = new Skipped('article', options);
  const inflections: { forms: string[]; senses: string[] }[] = [];
  for (const article of articles) {
    const headwords = splitSenses(article.headword).filter(fitsHeadword);
    const senses = sensesOf(article).filter((sense) => fitsSense(sense) && !headwords.includes(sense));
    if (headwords.length === 0 || senses.length === 0) {
      skipped.add('without a short translation', { file: `"${article.headword}" in ${basename(file)}` });
    }
    yield* isForward ? pairUp(headwords, senses) : pairUp(senses, headwords);
    if (isForward) inflections.push({ forms: simpleForms(article).filter(fitsHeadword), senses });
  }
  // Last, so that a word's own senses come before those of a word that it is a form of.
  for (const { forms, senses } of inflections) yield* pairUp(forms, senses);
  skipped.report();
}

function* pairUp(sources: readonly string[], targets: readonly string[]): Generator<DictionaryEntry> {
  for (const source of sources) for (const target of targets) yield { source, target };
}

/** Gives an article's senses, and those of the headword that it says it is a form of. */
function senseFinder(articles: readonly Article[]): (article: Article) => string[] {
  const byHeadword = groupBy(articles, ({ headword }) => headword);
  const glosses = new Map<string, Gloss>();
  const glossOf = ({ body }: Article): Gloss =>
    getOrCreate(glosses, body, () => readArticle(body.slice(0, LIMITS.entryCharacters)));
  return (article) => {
    const { senses, formOf } = glossOf(article);
    const main = formOf === undefined ? undefined : byHeadword.get(formOf)?.[0];
    return main ? unique([...senses, ...glossOf(main).senses]) : senses;
  };
}

/** Leaves out the tenses made with auxiliaries: they are most of a .syn file, and their main word is listed too. */
function simpleForms({ headword, forms = [] }: Article): string[] {
  const words = headword.split(' ').length;
  return unique(forms).filter((form) => form !== headword && form.split(' ').length <= words);
}
