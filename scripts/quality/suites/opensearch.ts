import { isDeepStrictEqual } from 'node:util';
import { mean } from '../../../src/collections.js';
import { evaluate } from '../../../src/evaluate/evaluate.js';
import { percent } from '../../../src/evaluate/shares.js';
import { readQrels } from '../../../src/formats/qrels.js';
import type { Run } from '../../../src/formats/records.js';
import { formatTable } from '../../../src/formats/report-table.js';
import { readTopics } from '../../../src/formats/topics.js';
import { buildIndex, type BuildOptions } from '../../../src/retrieve/build.js';
import { withIndex } from '../../../src/retrieve/open.js';
import { Searcher } from '../../../src/translate/searcher.js';
import { deleteLoad, testClusterUrl } from '../../opensearch/cluster.js';
import type { Suite, SuiteContext } from '../suite.js';

interface Collection {
  readonly documents: string;
  readonly options: BuildOptions;
  readonly qrels: string;
  readonly tasks: readonly { readonly name: string; readonly title: string; readonly topics: string }[];
}

const COLLECTIONS: readonly Collection[] = [
  {
    documents: 'clir/en',
    options: { language: 'en' },
    qrels: 'clir/qrels.txt',
    tasks: [
      { name: 'en-en', title: 'English', topics: 'clir/topics.en.txt' },
      { name: 'hi-en', title: 'Hindi → English', topics: 'clir/topics.hi.txt' },
    ],
  },
  {
    documents: 'clir/hi',
    options: { language: 'hi' },
    qrels: 'clir/qrels.txt',
    tasks: [
      { name: 'hi-hi', title: 'Hindi', topics: 'clir/topics.hi.txt' },
      { name: 'en-hi', title: 'English → Hindi', topics: 'clir/topics.en.txt' },
    ],
  },
  {
    documents: 'lyrics/songs.deva.jsonl',
    options: { language: 'hi', profile: 'lyrics' },
    qrels: 'lyrics/qrels.deva.txt',
    tasks: [
      { name: 'lyrics.deva-deva', title: 'Lyrics, Devanagari', topics: 'lyrics/queries.deva.tsv' },
      { name: 'lyrics.roman-deva', title: 'Lyrics, Roman → Devanagari', topics: 'lyrics/queries.roman.tsv' },
    ],
  },
];

export const measure: Suite = async (context) => {
  const url = testClusterUrl();
  const figures: Record<string, number> = {};
  const rows: string[][] = [];
  for (const collection of COLLECTIONS) {
    const qrels = await readQrels(context.data(collection.qrels));
    const map = (run: Run): number => evaluate(qrels, run, { measures: ['map'] }).summary.map!;
    const embedded = await runsOf(collection, { engine: 'embedded' }, context);
    const cluster = await runsOf(collection, { engine: 'opensearch', url, shards: 2, replicas: 0 }, context);
    collection.tasks.forEach(({ name, title }, task) => {
      const [expected, found] = [embedded[task]!, cluster[task]!];
      const ratio = map(found) / map(expected);
      const identical = mean(
        [...expected].map(([topic, hits]) => Number(isDeepStrictEqual(hits, found.get(topic)))),
      );
      figures[`opensearch.${name}.map-ratio`] = ratio;
      figures[`opensearch.${name}.identical`] = identical;
      rows.push([title, String(expected.size), ratio.toFixed(4), `${percent(identical)}%`]);
    });
  }
  const header = ['Search', 'Topics', 'MAP, OpenSearch ÷ embedded', 'Identical rankings'];
  return { figures, tables: { opensearch: formatTable({ header, rows }, 'markdown') } };
};

/** One run for each task. Whatever was put in a cluster is deleted afterwards. */
async function runsOf(
  { documents, options, tasks }: Collection,
  engineOptions: Omit<BuildOptions, 'language'>,
  { data, scratch }: SuiteContext,
): Promise<Run[]> {
  await buildIndex([data(documents)], scratch, { ...options, ...engineOptions });
  try {
    return await withIndex(scratch, async (engine) => {
      const searcher = new Searcher(engine);
      const runs: Run[] = [];
      for (const { topics } of tasks) runs.push((await searcher.run(await readTopics(data(topics)))).run);
      return runs;
    });
  } finally {
    await deleteLoad(scratch);
  }
}
