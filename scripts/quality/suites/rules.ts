import { percent } from '../../../src/evaluate/shares.js';
import { formatTable } from '../../../src/formats/report-table.js';
import type { Direction, WordPair } from '../../../src/formats/records.js';
import { assessTransliterator, type Assessment } from '../../../src/transliterate/assess/assessment.js';
import { entropyOfPairs } from '../../../src/transliterate/assess/entropy.js';
import { fitOfRules } from '../../../src/transliterate/assess/rule-fit.js';
import { directionName } from '../../../src/transliterate/direction.js';
import { loadTransliterator } from '../../../src/transliterate/load.js';
import { openModel, trainModel } from '../../../src/transliterate/models.js';
import { OriginClassifier } from '../../../src/transliterate/rules/origin-classifier.js';
import type { RuleBase } from '../../../src/transliterate/rules/rule-base.js';
import type { RuleData, RuleSettings } from '../../../src/transliterate/rules/train.js';
import type { Transliterator } from '../../../src/transliterate/transliterator.js';
import { readRuleSources, RULE_RECIPES, type RuleSources } from '../../resources/sources/rule-sources.js';
import { readNameSet } from '../name-sets.js';
import type { Suite } from '../suite.js';

/** A row of the paper's table, as a change to the row above it. */
interface Step extends Partial<RuleSettings> {
  readonly name: string;
  readonly byOrigin?: 'nothing' | 'words' | 'words and rules';
  readonly ruleWeights?: boolean;
}

const STEPS: readonly Step[] = [
  {
    name: 'Basic system: trigrams, Katz',
    order: 3,
    smoothing: 'katz',
    alphabet: 'letters',
    wordWeights: 'equal',
    originChoice: 'likeliest',
    byOrigin: 'nothing',
  },
  { name: 'Enlarged alphabet', alphabet: 'enlarged' },
  { name: 'Order 5', order: 5 },
  { name: 'Words weighted by ln(frequency)', wordWeights: 'log-frequency' },
  { name: 'No smoothing', smoothing: 'none' },
  { name: 'Kneser-Ney', smoothing: 'kneser-ney' },
  { name: 'PPM-D', smoothing: 'ppm-d' },
  { name: 'Sequence model by origin', byOrigin: 'words' },
  { name: 'Rules by origin', byOrigin: 'words and rules' },
  { name: 'Weights on the rules', ruleWeights: true },
];

/** The paper's rules have no weights and list only the usual spellings. Ours are cut down to match. */
const USUAL_WEIGHT = 0.1;

export const measure: Suite = async ({ data }) => {
  const figures: Record<string, number> = {};
  const tables: Record<string, string> = {};
  const entropies: string[][] = [];
  for (const { direction } of RULE_RECIPES) {
    const name = directionName(direction);
    const { dev } = await readNameSet(data, direction);
    const sources = await readRuleSources(data, direction);
    const results = await assessSteps(direction, sources, dev);
    const [paper, bundled] = [results.at(-3)![1], results.at(-1)![1]];
    figures[`rules.${name}.unweighted.top5`] = paper.perWord.accuracy[4]!;
    figures[`rules.${name}.top1`] = bundled.perWord.accuracy[0]!;
    figures[`rules.${name}.top5`] = bundled.perWord.accuracy[4]!;
    tables[`rules.steps.${name}`] = stepTable(results);
    entropies.push([name, ...entropyCells(sources.rules.base, dev), percent(bundled.perWord.accuracy[4]!)]);
  }
  const header = [
    'Names',
    'Average entropy',
    'Alignment entropy',
    'Cross entropy',
    'Rule coverage',
    'Rules at 5',
  ];
  tables['rules.entropy'] = formatTable({ header, rows: entropies }, 'markdown');
  return { figures, tables };
};

/** Each step that the direction has the data for, and last the bundled model. */
async function assessSteps(direction: Direction, sources: RuleSources, dev: readonly WordPair[]) {
  const { origins, wordsByOrigin } = sources.rules;
  const classifier = origins && OriginClassifier.train(origins);
  const lists = [sources.words, ...(wordsByOrigin?.values() ?? [])];
  const assess = (transliterator: Transliterator) =>
    assessTransliterator(transliterator, dev, {
      originOf: classifier?.classify.bind(classifier),
      knownWords: { has: (word) => lists.some((list) => list.has(word)) },
    });
  const results: [string, Assessment][] = [];
  let step = STEPS[0]!;
  for (const change of STEPS) {
    if (change.byOrigin === 'words' && !wordsByOrigin) continue;
    if (change.byOrigin === 'words and rules' && !origins) continue;
    step = { ...step, ...change };
    const { name, byOrigin, ruleWeights, ...settings } = step;
    const rules = ruleData(sources.rules, { byOrigin, ruleWeights });
    results.push([
      name,
      await assess(await openModel(await trainModel('rules', { ...sources, rules }, { settings }))),
    ]);
  }
  results.push(['Bundled model', await assess(await loadTransliterator('rules', direction))]);
  return results;
}

function ruleData(full: RuleData, { byOrigin, ruleWeights }: Omit<Step, 'name'>): RuleData {
  const rules = full.base.rules
    .filter(({ weight }) => ruleWeights || weight >= USUAL_WEIGHT)
    .map((rule) => ({
      ...rule,
      weight: ruleWeights ? rule.weight : 1,
      origin: byOrigin === 'words and rules' ? rule.origin : undefined,
    }));
  return { ...(byOrigin === 'nothing' ? {} : full), base: { ...full.base, rules } };
}

function stepTable(results: readonly [string, Assessment][]): string {
  const splits = Object.keys(results[0]![1].splits);
  const capitalised = splits.map((split) =>
    split.replace(/\bindo-arabic/, 'Indo-Arabic').replace(/^./, (first) => first.toUpperCase()),
  );
  const rows = results.map(([name, result]) => [
    name,
    ...[...splits.map((split) => result.splits[split]!), result.perWord].map(({ accuracy }) =>
      percent(accuracy[4]!),
    ),
    result.perWord.mrrAt5.toFixed(3),
  ]);
  const { splits: parts, perWord } = results[0]![1];
  const counts = ['Words', ...[...Object.values(parts), perWord].map(({ count }) => String(count)), ''];
  return formatTable(
    { header: ['Step', ...capitalised, 'All', 'MRR at 5'], rows: [...rows, counts] },
    'markdown',
  );
}

function entropyCells(base: RuleBase, pairs: readonly WordPair[]): string[] {
  const { averageEntropy, alignmentEntropy } = entropyOfPairs(pairs);
  const { crossEntropy, coverage } = fitOfRules(base, pairs);
  return [
    ...[averageEntropy, alignmentEntropy, crossEntropy].map((bits) => bits.toFixed(2)),
    percent(coverage),
  ];
}
