// lunr's and MiniSearch's side of the benchmark, each with its own analysis and its index saved as JSON.
//   LIBRARY index LANGUAGE INDEX COLLECTION
//   LIBRARY run LANGUAGE INDEX TOPICS RUN
import lunr from 'lunr';
import MiniSearch from 'minisearch';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { collect } from '../../../../src/collections.js';
import { readDocuments } from '../../../../src/formats/documents/index.js';
import type { Document, Hit } from '../../../../src/formats/records.js';
import { writeRun } from '../../../../src/formats/run.js';
import { readTopics } from '../../../../src/formats/topics.js';

const DEPTH = 1000;
const [name = '', task, language, folder = '', input = '', output = ''] = process.argv.slice(2);

interface Library {
  build(documents: Document[]): object;
  load(json: string): (query: string) => Hit[];
}

const LIBRARIES: Record<string, Library> = {
  lunr: {
    build: (documents) =>
      lunr((builder) => {
        // lunr's trimmer would turn every Hindi word into the empty string.
        if (language === 'hi') builder.pipeline.reset();
        builder.field('text');
        for (const document of documents) builder.add(document);
      }),
    load(json) {
      const index = lunr.Index.load(JSON.parse(json) as object);
      return (text) =>
        index
          .query((query) => query.term(lunr.tokenizer(text), {}))
          .map(({ ref, score }) => ({ id: ref, score }));
    },
  },
  MiniSearch: {
    build(documents) {
      const index = new MiniSearch({ fields: ['text'] });
      index.addAll(documents);
      return index;
    },
    load(json) {
      const index = MiniSearch.loadJSON(json, { fields: ['text'] });
      return (text) => index.search(text);
    },
  },
};

const library = LIBRARIES[name]!;
const indexFile = join(folder, 'index.json');
if (task === 'index') {
  mkdirSync(folder);
  writeFileSync(indexFile, JSON.stringify(library.build(await collect(readDocuments([input])))));
} else {
  const search = library.load(readFileSync(indexFile, 'utf8'));
  const topics = await readTopics(input);
  await writeRun(
    output,
    new Map(topics.map(({ id, title = '' }) => [id, search(title).slice(0, DEPTH)])),
    name,
  );
}
