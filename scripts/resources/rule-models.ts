import { Command } from 'commander';
import { join } from 'node:path';
import { writeModelFile } from '../../src/formats/model-file.js';
import { trainModel } from '../../src/transliterate/models.js';
import { bundledRuleFiles } from '../../src/transliterate/rules/bundled.js';
import { readRuleSources, RULE_RECIPES } from './sources/rule-sources.js';

const program = new Command('npx tsx scripts/resources/rule-models.ts')
  .description('Rebuild the bundled models of the method rules from resources/rules and the open word lists.')
  .argument('<data>', 'the data folder')
  .parse();

for (const { direction, settings, credits } of RULE_RECIPES) {
  const sources = await readRuleSources((path) => join(program.args[0]!, path), direction);
  const model = await trainModel('rules', sources, { settings });
  const file = bundledRuleFiles(direction).model;
  await writeModelFile(file, { ...model, metadata: { ...model.metadata, credits } });
  console.log(file);
}
