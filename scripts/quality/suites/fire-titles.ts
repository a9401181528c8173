import { mean, unique } from '../../../src/collections.js';
import type { Topic } from '../../../src/formats/records.js';
import { formatTable } from '../../../src/formats/report-table.js';
import { readTopics } from '../../../src/formats/topics.js';
import { TextAnalyzer } from '../../../src/text/text-analyzer.js';
import { Interpreter } from '../../../src/translate/interpreter.js';
import type { Suite } from '../suite.js';

const HEAVIEST = 8;

/** The share of the reference titles' content words that some clause of the translation offers, by stem. */
async function coverage(topics: Topic[], references: Topic[], from: string, to: string): Promise<number> {
  const interpreter = new Interpreter(to);
  const found: number[] = [];
  for (const { id, title = '' } of topics) {
    const { clauses } = await interpreter.interpret(title, from);
    const offered = clauses.flatMap(({ alternatives }) =>
      alternatives.slice(0, HEAVIEST).flatMap(({ terms }) => terms),
    );
    const wanted = unique(new TextAnalyzer(to).terms(references.find((topic) => topic.id === id)!.title!));
    found.push(...wanted.map((term) => Number(offered.includes(term))));
  }
  return 100 * mean(found);
}

export const measure: Suite = async ({ data }) => {
  const hindi = await readTopics(data('fire2012/topics.hi.txt'));
  const english = await readTopics(data('fire2012/topics.en.txt'));
  const whole = (topics: Topic[]): number =>
    topics.filter(({ title, desc, narr }) => title && desc && narr).length;
  const covered = [
    await coverage(hindi, english, 'hi', 'en'),
    await coverage(english, hindi, 'en', 'hi'),
  ] as const;
  return {
    figures: {
      'hi.whole-topics': whole(hindi),
      'en.whole-topics': whole(english),
      'hi-en.covered.percent': covered[0],
      'en-hi.covered.percent': covered[1],
    },
    tables: {
      'fire-titles': formatTable(
        {
          header: ['', 'hi→en', 'en→hi'],
          rows: [['% of content words', ...covered.map((share) => share.toFixed(1))]],
        },
        'markdown',
      ),
    },
  };
};
