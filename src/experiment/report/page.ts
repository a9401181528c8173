import { type Html, html } from '../../formats/html.js';
import type { DirectionResult, ExperimentResult } from '../run.js';
import { type CaptionedTable, directionTitle, systemsTable, transliteratorTables } from '../tables.js';
import type { TransliteratorStudy } from '../transliterator-study.js';
import { accuracyAgainstMapChart, accuracyByRankChart, perTopicChart } from './charts.js';
import { STYLE } from './style.js';
import { translationsView, untranslatedView } from './translations.js';

function tableView({ caption, header, rows, note }: CaptionedTable): Html {
  return html`<h3>${caption}</h3>
    <div class="scrolls">
      <table>
        <tr>
          ${header.map((cell) => html`<th>${cell}</th>`)}
        </tr>
        ${rows.map(
          (row) =>
            html`<tr>
              ${row.map((cell) => html`<td>${cell}</td>`)}
            </tr>`,
        )}
      </table>
    </div>
    <p class="note">${note}</p>`;
}

function studyView(study: TransliteratorStudy): Html {
  return html`${transliteratorTables(study).map(tableView)} ${accuracyAgainstMapChart(study)}
  ${accuracyByRankChart(study)}`;
}

function directionView(direction: DirectionResult): Html {
  const { comparison, systems, transliterators } = direction;
  const systemViews = systems.map(
    (system, index) =>
      html`<h3>${system.name}, topic by topic</h3>
        ${perTopicChart(comparison, comparison.systems[index]!)} ${untranslatedView(system)}
        ${translationsView(direction, index)}`,
  );
  return html`<section>
    <h2>${directionTitle(direction)}</h2>
    ${tableView(systemsTable(direction))} ${transliterators && studyView(transliterators)} ${systemViews}
  </section>`;
}

/** One HTML file that needs no other, and runs no script. */
export function reportPage({ title, directions }: ExperimentResult): string {
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'" />
        <title>${title}</title>
        <style>
          ${STYLE}
        </style>
      </head>
      <body>
        <h1>${title}</h1>
        ${directions.map(directionView)}
      </body>
    </html>`.markup;
}
