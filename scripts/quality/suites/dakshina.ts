import { collect, groupBy } from '../../../src/collections.js';
import { accuracyAt } from '../../../src/evaluate/transliteration/accuracy.js';
import { readPairs } from '../../../src/formats/pairs.js';
import type { Direction } from '../../../src/formats/records.js';
import { percent } from '../../../src/evaluate/shares.js';
import { formatTable } from '../../../src/formats/report-table.js';
import { loadBundledTransliterator } from '../../../src/transliterate/bundled.js';
import { opposite } from '../../../src/transliterate/direction.js';
import type { Suite } from '../suite.js';

// prettier-ignore
const LANGUAGES = {
  bn: 'Bengali', gu: 'Gujarati', hi: 'Hindi', kn: 'Kannada', ml: 'Malayalam',
  mr: 'Marathi', pa: 'Punjabi', ta: 'Tamil', te: 'Telugu', ur: 'Urdu',
};

interface Question {
  readonly word: string;
  readonly references: readonly string[];
}

async function accuracies(
  direction: Direction,
  questions: readonly Question[],
): Promise<{ top1: number; top5: number }> {
  const transliterator = await loadBundledTransliterator(direction);
  const attempts = [];
  for (const { word, references } of questions) {
    const candidates = (await transliterator.transliterate(word)).map(({ text }) => text);
    attempts.push({ candidates, references });
  }
  return { top1: accuracyAt(1, attempts), top5: accuracyAt(5, attempts) };
}

/** Into the native script, each line has one right answer. Into Roman, any of a word's attested spellings is right. */
export const measure: Suite = async ({ data }) => {
  const figures: Record<string, number> = {};
  const rows: string[][] = [];
  for (const [language, name] of Object.entries(LANGUAGES)) {
    const toRoman = { from: language, to: 'en' };
    const pairs = await collect(readPairs(data(`pairs/dakshina/${language}.dev.tsv`), toRoman));
    const lines = pairs.map(({ source, target }) => ({ word: target, references: [source] }));
    const words = Array.from(
      groupBy(pairs, ({ source }) => source),
      ([word, spellings]) => ({
        word,
        references: spellings.map(({ target }) => target),
      }),
    );
    const native = await accuracies(opposite(toRoman), lines);
    const roman = await accuracies(toRoman, words);
    const scores = {
      [`dakshina.en-${language}.top1`]: native.top1,
      [`dakshina.en-${language}.top5`]: native.top5,
      [`dakshina.${language}-en.top1`]: roman.top1,
    };
    Object.assign(figures, scores);
    const percentages = Object.values(scores).map(percent);
    rows.push([name, lines.length.toLocaleString('en'), ...percentages]);
  }
  const header = ['Language', 'Lines', 'From Roman, top-1', 'From Roman, top-5', 'To Roman, top-1'];
  return { figures, tables: { dakshina: formatTable({ header, rows }, 'markdown') } };
};
