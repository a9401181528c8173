import { InputError } from '../../errors.js';
import { readAllBytes } from '../bytes.js';
import { readText } from '../lines.js';
import type { ReadOptions } from '../records.js';
import type { Article } from './articles.js';
import { ArticleFile, findPart, openArticleFile, requirePart } from './parts.js';

/** The types of field that hold a meaning: plain text, Pango, XDXF, HTML and wiki markup. */
const MEANING_TYPES = 'mlgxhw';

/** The articles of `base.ifo`, `.idx` and `.dict.dz`, with the forms in `.syn` if that is there. */
export async function readStarDict(base: string, options: ReadOptions): Promise<Article[]> {
  const info = await readText(`${base}.ifo`, options);
  const setting = (name: string): string | undefined =>
    new RegExp(`^${name} ?= ?(\\S+)`, 'm').exec(info)?.[1];
  const offsetBytes = setting('idxoffsetbits') === '64' ? 8 : 4;
  const types = setting('sametypesequence');
  const articleFile = await openArticleFile(base, options);

  const articles: (Article & { forms: string[] })[] = [];
  const index = requirePart(base, ['.idx', '.idx.gz']);
  await readWordRecords(index, offsetBytes + 4, options, (headword, numbers) => {
    const offset = offsetBytes === 8 ? Number(numbers.readBigUInt64BE()) : numbers.readUInt32BE();
    const fields = meanings(articleFile.slice(offset, numbers.readUInt32BE(offsetBytes)), types);
    articles.push({ headword, body: fields.map((field) => articleFile.decode(field)).join('\n'), forms: [] });
  });
  const announced = Number(setting('wordcount') ?? articles.length);
  if (announced !== articles.length)
    options.warn?.(`${index}: holds ${articles.length} words, not the ${announced} announced`);

  const synonyms = findPart(base, ['.syn', '.syn.dz', '.syn.gz']);
  if (!synonyms) return articles;
  await readWordRecords(synonyms, 4, options, (form, numbers) => {
    const article = articles[numbers.readUInt32BE()];
    if (!article)
      throw new InputError('points past the end of the index, so it is of another dictionary', {
        file: synonyms,
      });
    article.forms.push(form);
  });
  return articles;
}

/** Both .idx and .syn are a series of: a word, a zero byte, and some bytes of big-endian numbers. */
async function readWordRecords(
  file: string,
  numberBytes: number,
  options: ReadOptions,
  visit: (word: string, numbers: Buffer) => void,
): Promise<void> {
  const bytes = await readAllBytes(file);
  const words = new ArticleFile(bytes, file, options);
  for (let at = 0; at < bytes.length;) {
    const end = bytes.indexOf(0, at);
    const next = end + 1 + numberBytes;
    if (end < 0 || next > bytes.length) throw new InputError('is cut short, or is not StarDict', { file });
    visit(words.decode(bytes.subarray(at, end)), bytes.subarray(end + 1, next));
    at = next;
  }
}

/**
 * A field begins with its type, unless all articles share `types`. A lower-case type ends at a zero byte and an
 * upper-case one begins with its size, except that the last of the shared types takes the rest.
 */
function meanings(article: Buffer, types?: string): Buffer[] {
  const fields: Buffer[] = [];
  for (let at = 0, position = 0; at < article.length; position++) {
    const type = types ? types[position]! : String.fromCharCode(article[at++]!);
    const isLast = position + 1 === types?.length;
    if (type < 'a') {
      at = isLast || at + 4 > article.length ? article.length : at + 4 + article.readUInt32BE(at);
      continue;
    }
    const zero = isLast ? -1 : article.indexOf(0, at);
    const end = zero < 0 ? article.length : zero;
    if (MEANING_TYPES.includes(type)) fields.push(article.subarray(at, end));
    at = end + 1;
  }
  return fields;
}
