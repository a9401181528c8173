import { Command } from 'commander';
import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { writeModelFile, type Model } from '../../../src/formats/model-file.js';
import { resourcePath } from '../../../src/resources.js';
import { dataIn, type DataPath } from '../../data-folder.js';

/** Reads a rebuild script's command line: the data folder and, if it serves several languages, those to rebuild. */
export function rebuildArguments(
  description: string,
  languages: readonly string[] = [],
): { data: DataPath; languages: readonly string[] } {
  const program = new Command(`npx tsx scripts/resources/${basename(process.argv[1]!)}`)
    .description(description)
    .argument('<data>', 'the data folder');
  if (languages.length > 0)
    program.argument('[languages...]', `some of ${languages.join(', ')}; all by default`);
  const [folder = '', ...chosen] = program.parse().args;
  if (!existsSync(folder)) program.error(`${folder}: no such folder`);
  return { data: dataIn(folder), languages: chosen.length > 0 ? chosen : languages };
}

/** Saves a model of pairs in resources/models, under the licence that its sources demand. */
export function bundleModel(model: Model, credits: readonly string[]): Promise<void> {
  const metadata = { ...model.metadata, licence: 'CC BY-SA 4.0', credits };
  return writeModelFile(resourcePath(`models/${model.from}-${model.to}.model`), { ...model, metadata });
}
