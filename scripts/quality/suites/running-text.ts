import { collect, sum } from '../../../src/collections.js';
import { readParallel } from '../../../src/formats/parallel.js';
import { percent } from '../../../src/evaluate/shares.js';
import { formatTable } from '../../../src/formats/report-table.js';
import { commonSubsequenceLength } from '../../../src/text/edit-distance.js';
import { TextAnalyzer } from '../../../src/text/text-analyzer.js';
import { words } from '../../../src/text/tokens.js';
import { loadTransliterator } from '../../../src/transliterate/load.js';
import { bestSpeller } from '../../../src/transliterate/running-text/spellers.js';
import { loadTextTransliterator } from '../../../src/transliterate/running-text/text-transliterator.js';
import type { Suite } from '../suite.js';

const DEV_LINES = 1000;
const DIRECTIONS = [
  { from: 'hi', to: 'ur', label: 'Hindi → Urdu' },
  { from: 'ur', to: 'hi', label: 'Urdu → Hindi' },
];

/** The share of the references' words that the outputs have, in order. Spelling variants count as right. */
function wordAccuracy(outputs: readonly string[], references: readonly string[], language: string): number {
  const analyzer = new TextAnalyzer(language);
  const wordsOf = (line: string): string[] => words(line).map((word) => analyzer.normalise(word));
  const expected = references.map(wordsOf);
  const right = outputs.map((output, line) => commonSubsequenceLength(wordsOf(output), expected[line]!));
  return sum(right) / expected.flat().length;
}

export const measure: Suite = async ({ data }) => {
  const figures: Record<string, number> = {};
  const rows: string[][] = [];
  for (const { label, ...direction } of DIRECTIONS) {
    const { from, to } = direction;
    const files = [from, to].map((language) => data(`parallel/ghazals.${language}.txt`));
    const lines = (await collect(readParallel(files, direction))).slice(-DEV_LINES);
    const speller = bestSpeller(await loadTransliterator('default', direction));
    const transliterator = await loadTextTransliterator('default', direction);
    const systems = {
      words: async (line: string) => (await Promise.all(words(line).map(speller.spell))).join(' '),
      text: async (line: string) => (await transliterator.transliterate(line)).text,
    };
    const row = [label];
    for (const [name, convert] of Object.entries(systems)) {
      const outputs = await Promise.all(lines.map(({ source }) => convert(source)));
      const accuracy = wordAccuracy(
        outputs,
        lines.map(({ target }) => target),
        to,
      );
      figures[`running-text.${from}-${to}.${name}`] = accuracy;
      row.push(percent(accuracy));
    }
    rows.push(row);
  }
  const header = ['Direction', 'Word by word', 'As running text'];
  return { figures, tables: { 'running-text': formatTable({ header, rows }, 'markdown') } };
};
