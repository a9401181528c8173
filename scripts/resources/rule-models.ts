import { writeModelFile } from '../../src/formats/model-file.js';
import { trainModel } from '../../src/transliterate/models.js';
import { bundledRuleFiles } from '../../src/transliterate/rules/bundled.js';
import { rebuildArguments } from './sources/rebuild.js';
import { readRuleSources, RULE_RECIPES } from './sources/rule-sources.js';

const { data } = rebuildArguments(
  'Rebuild the bundled models of the method rules from resources/rules and the open word lists.',
);

for (const { direction, settings, credits } of RULE_RECIPES) {
  const sources = await readRuleSources(data, direction);
  const model = await trainModel('rules', sources, { settings });
  const file = bundledRuleFiles(direction).model;
  await writeModelFile(file, { ...model, metadata: { ...model.metadata, credits } });
  console.log(file);
}
