import { mean } from '../../../src/collections.js';
import { type LabellingScores, namedLabellingScores } from '../../../src/evaluate/labels.js';
import { percent } from '../../../src/evaluate/shares.js';
import { readLabels, splitTokens } from '../../../src/formats/labels.js';
import { readText } from '../../../src/formats/lines.js';
import { formatTable } from '../../../src/formats/report-table.js';
import { readTopics } from '../../../src/formats/topics.js';
import { assessLabeller, loadLabeller, looksRomanisedHindi } from '../../../src/translate/label/index.js';
import type { DataPath } from '../../data-folder.js';
import type { Findings, Suite } from '../suite.js';

const GOLD = 'labels/hinglid.validation.txt';

interface QuerySet {
  readonly title: string;
  readonly isHindi: boolean;
  readonly texts: readonly string[];
}

async function querySets(data: DataPath): Promise<Record<string, QuerySet>> {
  const titles = async (path: string) => (await readTopics(data(path))).map(({ title = '' }) => title);
  const lines = async (path: string) => (await readText(data(path))).trim().split('\n');
  const fire = await titles('fire2012/topics.en.txt');
  const tweets = (await readLabels(data(GOLD))).map((query) =>
    query
      .slice(0, 6)
      .map(({ token }) => token)
      .join(' '),
  );
  return {
    fire: { title: 'English: FIRE 2012 titles, on Indian news', isHindi: false, texts: fire },
    'fire-lower': {
      title: 'English: the same in lower case',
      isHindi: false,
      texts: fire.map((text) => text.toLowerCase()),
    },
    questions: {
      title: 'English: XQuAD questions',
      isHindi: false,
      texts: await titles('clir/topics.en.txt'),
    },
    news: { title: 'English: NTREX sentences', isHindi: false, texts: await lines('parallel/ntrex.en.txt') },
    songs: { title: 'Hindi: song titles', isHindi: true, texts: await titles('lyrics/queries.roman.tsv') },
    tweets: { title: 'Mixed: first six words of HingLID texts', isHindi: true, texts: tweets },
  };
}

/** How often each kind of query is taken for romanised Hindi. A figure is the share decided rightly. */
async function measureDecision(data: DataPath): Promise<Findings> {
  const labeller = await loadLabeller();
  const figures: Findings['figures'] = {};
  const rows = Object.entries(await querySets(data)).map(([name, { title, isHindi, texts }]) => {
    const taken = mean(texts.map((text) => Number(looksRomanisedHindi(labeller.label(splitTokens(text))))));
    figures[`labels.decision.${name}`] = isHindi ? taken : 1 - taken;
    return [title, String(texts.length), `${percent(taken)}%`];
  });
  const header = ['Queries', 'Number', 'Taken for Hindi'];
  return { figures, tables: { 'labels-decision': formatTable({ header, rows }, 'markdown') } };
}

function figuresOf(method: string, { accuracy, hindi, english }: LabellingScores): Findings['figures'] {
  return {
    [`labels.${method}.accuracy`]: accuracy,
    [`labels.${method}.hindi-f`]: hindi.f,
    [`labels.${method}.english-f`]: english.f,
  };
}

export const measure: Suite = async ({ data }) => {
  const gold = await readLabels(data(GOLD));
  const own = await assessLabeller(await loadLabeller(), gold);
  const paper = await assessLabeller(await loadLabeller('paper'), gold);
  const paperValues = new Map(namedLabellingScores(paper));
  const rows = namedLabellingScores(own).map(([name, value]) => [
    name,
    value.toFixed(3),
    paperValues.get(name)!.toFixed(3),
  ]);
  const decision = await measureDecision(data);
  return {
    figures: { ...figuresOf('default', own), ...figuresOf('paper', paper), ...decision.figures },
    tables: {
      'labels-results': formatTable({ header: ['Measure', 'default', 'paper'], rows }, 'markdown'),
      ...decision.tables,
    },
  };
};
