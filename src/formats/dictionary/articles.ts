import { basename } from 'node:path';
import { getOrCreate, unique } from '../../collections.js';
import { InputError } from '../../errors.js';
import { orient, scriptTest, spreadSample } from '../orientation.js';
import type { DictionaryEntry, Direction, ReadOptions } from '../records.js';
import { Skipped } from '../skipped.js';
import { sensesOfArticle, splitSenses } from './glosses.js';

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
  const bodies = new Map<string, string[]>();
  const sensesOf = ({ body }: Article): string[] => getOrCreate(bodies, body, () => sensesOfArticle(body));
  const sample = spreadSample(articles).map((article) => [article.headword, sensesOf(article).join(' ')]);
  const isForward = orient(sample, [0, 1], direction, file)[0] === 0;
  const fitsHeadword = scriptTest(isForward ? direction.from : direction.to);
  const fitsSense = scriptTest(isForward ? direction.to : direction.from);
  const skipped = new Skipped('headword', options);
  const inflected: [forms: readonly string[], senses: string[]][] = [];
  for (const article of articles) {
    const headwords = splitSenses(article.headword).filter(fitsHeadword);
    const senses = sensesOf(article).filter((sense) => fitsSense(sense) && !headwords.includes(sense));
    if (headwords.length === 0 || senses.length === 0) {
      skipped.add('without a short translation', { file: `${basename(file)}: ${article.headword}` });
    }
    for (const headword of headwords) {
      for (const sense of senses)
        yield isForward ? { source: headword, target: sense } : { source: sense, target: headword };
    }
    if (isForward && article.forms)
      inflected.push([unique(article.forms).filter((form) => !headwords.includes(form)), senses]);
  }
  // Last, so that a word's own senses come before those of a word that it is a form of.
  for (const [forms, senses] of inflected) {
    for (const source of forms.filter(fitsHeadword)) for (const target of senses) yield { source, target };
  }
  skipped.report();
}
