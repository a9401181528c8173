import { Command } from 'commander';
import { TOPIC_FIELDS, type TopicField } from '../../formats/records.js';
import { type RunStream, writeRun } from '../../formats/run.js';
import { readTopics } from '../../formats/topics.js';
import { rankTopics } from '../../retrieve/batch.js';
import type { RankerName } from '../../retrieve/engine.js';
import { withIndex } from '../../retrieve/open.js';
import { Searcher } from '../../translate/searcher.js';
import { examples, positiveInteger } from '../options.js';
import {
  listOf,
  rankerOption,
  type TranslationFlags,
  translationOptions,
  withTranslationFlags,
} from '../search-options.js';
import { printNote } from '../terminal.js';

interface Flags extends TranslationFlags {
  readonly topics: string;
  readonly fields?: TopicField[];
  readonly depth: number;
  readonly ranker?: RankerName;
  readonly threads?: number;
  readonly tag: string;
  readonly out: string;
}

async function* notingEmpty(run: RunStream, empty: string[]): RunStream {
  for await (const [topic, hits] of run) {
    if (hits.length === 0) empty.push(topic);
    yield [topic, hits];
  }
}

export const command = withTranslationFlags(new Command('run'))
  .description('Search for every topic of a file, and write a TREC run.')
  .argument('<index>', 'a folder made by setu index')
  .requiredOption('--topics <file>', 'topics as FIRE, TREC, TSV or JSON Lines')
  .requiredOption('--out <file>', 'the run to write')
  .option('--fields <names>', 'some of title, desc and narr; title by default', listOf(TOPIC_FIELDS))
  .option('--depth <count>', 'hits per topic', positiveInteger, 1000)
  .addOption(rankerOption())
  .option('--threads <count>', 'threads that rank (default: one per core, up to 4)', positiveInteger)
  .option('--tag <name>', "the run's name, in its sixth column", 'setu')
  .addHelpText(
    'after',
    examples('setu run news-index --topics topics.hi.txt --fields title,desc --out hi-en.run'),
  )
  .action(async (folder: string, flags: Flags) => {
    const { from, fields, depth, ranker, threads } = flags;
    const options = translationOptions(flags);
    const topics = await readTopics(flags.topics, options);
    const empty: string[] = [];
    await withIndex(folder, async (engine) => {
      const queries = await new Searcher(engine, options).interpretTopics(topics, { from, fields });
      const run = rankTopics(engine, queries, { depth, ranker, threads, progress: options.progress });
      await writeRun(flags.out, notingEmpty(run, empty), flags.tag);
    });
    if (empty.length > 0)
      options.warn?.(`${empty.length} topics found nothing, such as ${empty.slice(0, 5).join(', ')}`);
    printNote(`${topics.length} topics`);
  });
