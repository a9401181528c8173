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
  chart.setAttribute('style', 'background: white');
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

interface NamedPoint {
  readonly name: string;
  readonly x: number;
  readonly y: number;
}

/** Names in a column at `right`, each joined to its point by a line, since good systems lie close together. */
function labelsAt(right: number, points: readonly NamedPoint[]): Plot.Markish[] {
  const ranked = points.toSorted((a, b) => a.y - b.y);
  const [low, high] = [ranked[0]!.y, ranked.at(-1)!.y];
  const labels = ranked.map((point, rank) => ({
    ...point,
    right,
    level: low + ((high - low) * rank) / Math.max(1, ranked.length - 1),
  }));
  return [
    Plot.link(labels, { x1: 'x', y1: 'y', x2: 'right', y2: 'level', stroke: 'name', strokeOpacity: 0.4 }),
    Plot.text(labels, { x: 'right', y: 'level', text: 'name', fill: 'name', dx: 4, textAnchor: 'start' }),
  ];
}

const STUDY_CHART = { width: 620, height: 360, marginRight: 150, insetTop: 10, insetBottom: 10, grid: true };

export function accuracyAgainstMapChart({ accuracies, allTopics }: TransliteratorStudy): Html {
  const points = allTopics.againstBaseline.systems.map(({ name, percentOfBaseline }, index) => ({
    name,
    x: 100 * accuracies[index]![4]!,
    y: percentOfBaseline ?? 0,
  }));
  return draw('Transliteration accuracy at 5 against % of baseline MAP', {
    ...STUDY_CHART,
    x: { label: 'Accuracy at 5 (%)', domain: [0, 100] },
    y: { label: '% of baseline MAP' },
    marks: [labelsAt(100, points), Plot.dot(points, { x: 'x', y: 'y', fill: 'name', r: 4 })],
  });
}

export function accuracyByRankChart({ accuracies, allTopics }: TransliteratorStudy): Html {
  const curves = allTopics.againstBaseline.systems.map(({ name }, index) =>
    accuracies[index]!.map((accuracy, place) => ({ name, x: place + 1, y: 100 * accuracy })),
  );
  return draw('Transliteration accuracy against rank', {
    ...STUDY_CHART,
    x: { label: 'Rank', ticks: [1, 5, 10, 15, 20] },
    y: { label: 'Accuracy (%)', domain: [0, 100] },
    marks: [
      labelsAt(
        23,
        curves.map((curve) => curve.at(-1)!),
      ),
      Plot.line(curves.flat(), { x: 'x', y: 'y', stroke: 'name' }),
    ],
  });
}
