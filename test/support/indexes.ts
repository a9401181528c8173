import { join } from 'node:path';
import { buildIndex } from '../../src/retrieve/build.js';
import { openIndex } from '../../src/retrieve/open.js';
import { Searcher } from '../../src/translate/searcher.js';
import { folderWith } from './files.js';

/** A searcher on a fresh index of the given texts, by id. */
export async function searcherOn(language, texts, options = {}, engine = 'embedded') {
  const folder = join(folderWith(), 'index');
  const documents = Object.entries(texts).map(([id, text]) => ({ id, text }));
  await buildIndex(documents, folder, { language, engine });
  return new Searcher(await openIndex(folder), options);
}

export async function idsFound(searcher, query, from) {
  return (await searcher.search(query, { from })).hits.map(({ id }) => id);
}
