import { gzipSync } from 'node:zlib';

/** Each article as [headword, offset, size] in the articles joined. */
function locate(articles) {
  let end = 0;
  return articles.map(([headword, body]) => [headword, end, -end + (end += Buffer.byteLength(body))]);
}

const joined = (articles) => gzipSync(articles.map(([, body]) => body).join(''));

/** A dictd dictionary named `words`, from [key, text] pairs. */
export function dictdFiles(articles) {
  const base64 = (number) => Buffer.of(0, number >> 8, number & 0xff).toString('base64');
  const lines = locate(articles).map(([key, offset, size]) => `${key}\t${base64(offset)}\t${base64(size)}\n`);
  return { 'words.index': lines.sort().join(''), 'words.dict.dz': joined(articles) };
}

/** A StarDict dictionary named `words`, from [headword, body, forms] triples. */
export function starDictFiles(articles, settings = 'sametypesequence=h') {
  const record = ([word, ...numbers]) =>
    Buffer.concat([
      Buffer.from(`${word}\0`),
      ...numbers.map((number) => Buffer.of(0, 0, number >> 8, number & 0xff)),
    ]);
  const forms = articles.flatMap(([, , list = []], position) => list.map((form) => [form, position]));
  return {
    'words.ifo': `StarDict's dict ifo file\nversion=3.0.0\nwordcount=${articles.length}\n${settings}\n`,
    'words.idx': Buffer.concat(locate(articles).map(record)),
    'words.syn': Buffer.concat(forms.map(record)),
    'words.dict.dz': joined(articles),
  };
}
