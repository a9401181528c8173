import { addTo } from '../../../src/collections.js';
import { readPairs } from '../../../src/formats/pairs.js';
import type { Direction } from '../../../src/formats/records.js';
import { readWordCounts } from '../../../src/formats/word-list.js';
import type { Settings, TrainingData } from '../../../src/transliterate/method.js';
import { bundledOriginFile, bundledRuleFiles } from '../../../src/transliterate/rules/bundled.js';
import { readOriginFile } from '../../../src/transliterate/rules/origin-file.js';
import { readRuleFile } from '../../../src/transliterate/rules/rule-file.js';
import type { DataPath } from '../../data-folder.js';

type Counts = Map<string, number>;
export type RuleSources = TrainingData & Required<Pick<TrainingData, 'words' | 'rules'>>;

const WORDFREQ = 'wordfreq (Robyn Speer), CC BY-SA 4.0';
const UNILEX = 'Unicode Unilex, Unicode-DFS-2016';
const DAKSHINA = 'Dakshina (Roark et al., 2020), CC BY-SA 4.0';
const AKSHARANTAR = 'Aksharantar (AI4Bharat), CC BY and CC0';

/** Pruned so that the three models together stay under 3 MB. */
export const RULE_RECIPES: readonly { direction: Direction; settings: Settings; credits: string[] }[] = [
  {
    direction: { from: 'hi', to: 'en' },
    settings: { order: 6, prune: 1.5 },
    credits: [WORDFREQ, UNILEX, DAKSHINA, AKSHARANTAR],
  },
  {
    direction: { from: 'en', to: 'hi' },
    settings: { order: 6, prune: 0.5 },
    credits: [WORDFREQ, UNILEX, DAKSHINA, AKSHARANTAR],
  },
  { direction: { from: 'fa', to: 'en' }, settings: { order: 7, prune: 2 }, credits: [WORDFREQ] },
];

/** The least count whose logarithm rounds down to 1, so that every listed word has a weight. */
const LEAST_COUNT = 3;
/** The count of each frequency list's rarest words. */
const RAREST = { en: 10, hi: 300 };

/** A bundled rule base with its origin labels and its monolingual word lists. No word meets its transliteration. */
export async function readRuleSources(data: DataPath, direction: Direction): Promise<RuleSources> {
  const { from, to } = direction;
  const base = await readRuleFile(bundledRuleFiles(direction).rules);
  const words = await (to === 'en' ? frequencyList(data, 'en') : hindiWords(data));
  const originFile = bundledOriginFile(direction);
  if (!originFile) return { from, to, pairs: [], words, rules: { base } };
  const indoArabic = to === 'en' ? await sideOfPairs(data, direction) : undefined;
  const wordsByOrigin = indoArabic && new Map([['indo-arabic', indoArabic]]);
  return {
    from,
    to,
    pairs: [],
    words,
    rules: { base, origins: await readOriginFile(originFile), wordsByOrigin },
  };
}

async function frequencyList(data: DataPath, language: keyof typeof RAREST): Promise<Counts> {
  const counts = await readWordCounts(data(`frequency/${language}.tsv`));
  return new Map(
    Array.from(counts, ([word, count]) => [word, LEAST_COUNT * Math.max(1, count / RAREST[language])]),
  );
}

async function hindiWords(data: DataPath): Promise<Counts> {
  const counts = await frequencyList(data, 'hi');
  for (const [word, count] of await readWordCounts(data('text/wikipedia.hi.txt.gz'))) {
    counts.set(word, (counts.get(word) ?? LEAST_COUNT) + count);
  }
  for (const word of (await sideOfPairs(data, { from: 'en', to: 'hi' })).keys()) {
    if (!counts.has(word)) counts.set(word, LEAST_COUNT);
  }
  return counts;
}

/** The target side alone of the open Hindi pairs. */
async function sideOfPairs(data: DataPath, direction: Direction): Promise<Counts> {
  const counts: Counts = new Map();
  for (const file of ['pairs/dakshina/hi.train.tsv', 'pairs/aksharantar/hi.train.csv']) {
    for await (const { target } of readPairs(data(file), direction)) addTo(counts, target, LEAST_COUNT);
  }
  return counts;
}
