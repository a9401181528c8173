import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import type { Comparison, SystemComparison } from '../../evaluate/compare.js';
import { Html } from '../../formats/html.js';
import type { TransliteratorStudy } from '../transliterator-study.js';

const [BETTER, WORSE] = ['#1a7f64', '#c2492f'];

/** A chart as an SVG element that also stands alone as a file. */
function draw(description: string, options: Plot.PlotOptions): Html {
  const { document } = parseHTML('<!doctype html><html></html>');
  const chart = Plot.plot({
    document,
    ariaLabel: description,
    marginLeft: 50,
    marginTop: 30,
    marginBottom: 40,
    ...options,
  });
  chart.setAttribute('font-size', '12');
  chart.setAttribute('xmlns', 'http://www.w3.org/2000/svg');
  return new Html(chart.outerHTML);
}

/** One bar per topic: how far the system's average precision lies above or below the baseline's. */
export function perTopicChart({ topics, baseline }: Comparison, system: SystemComparison): Html {
  const bars = topics
    .map((topic, index) => ({ topic, change: system.perTopic[index]! - baseline.perTopic[index]! }))
    .sort((a, b) => b.change - a.change)
    .map((bar, position) => ({ ...bar, position }));
  type Bar = (typeof bars)[number];
  return draw(`Average precision of ${system.name} minus ${baseline.name}, by topic`, {
    width: 900,
    height: 240,
    x: { label: 'Topics, from the largest gain to the largest loss', domain: [0, bars.length], ticks: [] },
    y: { label: `AP minus ${baseline.name}`, domain: [-1, 1], grid: true },
    marks: [
      Plot.rectY(bars, {
        x1: ({ position }: Bar) => position + 0.05,
        x2: ({ position }: Bar) => position + 0.95,
        y1: 0,
        y2: 'change',
        fill: ({ change }: Bar) => (change > 0 ? BETTER : WORSE),
        title: ({ topic, change }: Bar) => `Topic ${topic}: ${change.toFixed(3)}`,
      }),
      Plot.ruleY([0]),
    ],
  });
}

export function accuracyAgainstMapChart({ accuracies, allTopics }: TransliteratorStudy): Html {
  const points = allTopics.againstBaseline.systems.map(({ name, percentOfBaseline }, index) => ({
    name,
    accuracy: 100 * accuracies[index]![4]!,
    percentOfBaseline,
  }));
  const position = { x: 'accuracy', y: 'percentOfBaseline' };
  return draw('Transliteration accuracy at 5 against % of baseline MAP', {
    width: 560,
    height: 360,
    inset: 24,
    grid: true,
    x: { label: 'Accuracy at 5 (%)', domain: [0, 100] },
    y: { label: '% of baseline MAP' },
    marks: [
      Plot.dot(points, { ...position, fill: 'name', r: 5 }),
      Plot.text(points, { ...position, text: 'name', fill: 'name', dx: 9, textAnchor: 'start' }),
    ],
  });
}

export function accuracyByRankChart({ accuracies, allTopics }: TransliteratorStudy): Html {
  const points = allTopics.againstBaseline.systems.flatMap(({ name }, index) =>
    accuracies[index]!.map((accuracy, position) => ({ name, rank: position + 1, accuracy: 100 * accuracy })),
  );
  const line = { x: 'rank', y: 'accuracy', z: 'name' };
  return draw('Transliteration accuracy against rank', {
    width: 560,
    height: 360,
    marginRight: 90,
    grid: true,
    x: { label: 'Rank', ticks: [1, 5, 10, 15, 20] },
    y: { label: 'Accuracy (%)', domain: [0, 100] },
    marks: [
      Plot.line(points, { ...line, stroke: 'name' }),
      Plot.text(points, Plot.selectLast({ ...line, text: 'name', fill: 'name', dx: 5, textAnchor: 'start' })),
    ],
  });
}
