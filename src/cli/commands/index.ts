import { Command, Option } from 'commander';
import { buildIndex, type BuildOptions } from '../../retrieve/build.js';
import { ENGINE_NAMES } from '../../retrieve/engines.js';
import { encodingOption, examples, languageTag, positiveInteger, wholeNumber } from '../options.js';
import { print, reporting } from '../terminal.js';

interface Flags extends Omit<BuildOptions, 'language'> {
  readonly lang: string;
  readonly out: string;
}

export const command = new Command('index')
  .description('Index files and folders of documents: SGML, JSON Lines, CSV, TSV or plain text')
  .argument('<path...>', 'files and folders; gzip is unpacked')
  .requiredOption('--lang <tag>', "the documents' language, such as hi or en", languageTag)
  .requiredOption('--out <folder>', 'where the index goes; an earlier index there is replaced')
  .addOption(
    new Option('--profile <name>', 'lyrics matches Roman and Devanagari text by sound')
      .choices(['text', 'lyrics'])
      .default('text'),
  )
  .addOption(new Option('--engine <name>', 'what holds the index').choices(ENGINE_NAMES).default('embedded'))
  .option('--url <url>', 'the OpenSearch cluster (default: OPENSEARCH_URL)')
  .option('--shards <count>', "shards of the OpenSearch index (default: the cluster's)", positiveInteger)
  .option('--replicas <count>', "further copies of each shard (default: the cluster's)", wholeNumber)
  .option('--threads <count>', 'threads that analyse text (default: one per core, up to 4)', positiveInteger)
  .addOption(encodingOption())
  .addHelpText(
    'after',
    examples(
      'setu index fire/hindi --lang hi --out hindi-index',
      'setu index songs.csv --lang hi --profile lyrics --out song-index',
      'setu index fire/hindi --lang hi --engine opensearch --url "$OPENSEARCH_URL" --shards 2 --out hindi-index',
    ),
  )
  .action(async (paths: string[], { lang, out, ...flags }: Flags) => {
    const { documentCount } = await buildIndex(paths, out, { ...flags, ...reporting, language: lang });
    await print(`${documentCount} documents`);
  });
