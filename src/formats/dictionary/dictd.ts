import { InputError } from '../../errors.js';
import { readLineBatches } from '../lines.js';
import type { ReadOptions } from '../records.js';
import type { Article } from './articles.js';
import { openArticleFile } from './parts.js';

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const INDEX_LINE = /^([^\t]*)\t([A-Za-z0-9+/]{1,8})\t([A-Za-z0-9+/]{1,8})(?:\t|\s*$)/;
const ABOUT_THE_DATABASE = /^00-?database/;

/** The articles of `base.index` and `base.dict.dz`, as FreeDict publishes them, in the order of the latter. */
export async function readDictd(base: string, options: ReadOptions): Promise<Article[]> {
  const file = `${base}.index`;
  const articleFile = await openArticleFile(base, options);
  const found: (Article & { offset: number })[] = [];
  for await (const batch of readLineBatches(file, options)) {
    for (const { text, line } of batch) {
      if (text.trim() === '' || ABOUT_THE_DATABASE.test(text)) continue;
      const [, key = '', start, size = ''] = INDEX_LINE.exec(text) ?? [];
      if (!start)
        throw new InputError('expected a headword, an offset and a size, as dictd has them', { file, line });
      const offset = fromBase64(start);
      found.push({
        ...splitArticle(key, articleFile.decode(articleFile.slice(offset, fromBase64(size)))),
        offset,
      });
    }
  }
  return found.sort((a, b) => a.offset - b.offset);
}

function fromBase64(digits: string): number {
  return [...digits].reduce((value, digit) => 64 * value + DIGITS.indexOf(digit), 0);
}

/** The index drops a headword's punctuation, and at times its vowel signs; the article's first line has it whole. */
function splitArticle(key: string, text: string): Article {
  const [firstLine = '', ...rest] = text.trim().split('\n');
  if (rest.length === 0) return { headword: key, body: firstLine };
  return { headword: firstLine.replace(/ [/<[].*/, ''), body: rest.join('\n') };
}
