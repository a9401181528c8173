import { groupBy } from '../../collections.js';
import { type Html, html } from '../../formats/html.js';
import type { Alternative, Clause } from '../../retrieve/structured-query.js';
import { untranslatedWords } from '../../translate/describe.js';
import type { DirectionResult } from '../run.js';
import type { FinishedJob } from '../workbench.js';

function alternativeView({ text, weight, origins }: Alternative): Html {
  return html`<span><bdi>${text}</bdi> <small>${weight.toFixed(2)} ${origins.join(', ')}</small></span>`;
}

function clauseView({ source, alternatives }: Clause): Html {
  const found =
    alternatives.length > 0
      ? alternatives.map(alternativeView)
      : html`<span class="loss">no translation</span>`;
  return html`<dt dir="auto">${source}</dt>
    <dd>${found}</dd>`;
}

export function untranslatedView({ queries }: FinishedJob): Html {
  const occurrences = [...queries].flatMap(([topic, query]) =>
    untranslatedWords(query).map((word) => ({ word, topic })),
  );
  const byWord = [...groupBy(occurrences, ({ word }) => word)].sort(([, a], [, b]) => b.length - a.length);
  const entries = byWord.map(
    ([word, places]) =>
      html`<bdi>${word}</bdi> <small>(${places.map(({ topic }) => topic).join(', ')})</small> `,
  );
  return html`<details>
    <summary>Words that found no translation, with their topics (${byWord.length})</summary>
    <p>${entries}</p>
  </details>`;
}

/** Each judged topic's translation by the system at `index`, the largest loss first. */
export function translationsView({ comparison, baseline, systems }: DirectionResult, index: number): Html {
  const topics = comparison.topics
    .map((id, position) => ({
      id,
      own: comparison.systems[index]!.perTopic[position]!,
      reference: comparison.baseline.perTopic[position]!,
    }))
    .sort((a, b) => a.own - a.reference - (b.own - b.reference));
  const views = topics.map(({ id, own, reference }) => {
    const query = systems[index]!.queries.get(id);
    return html`<details>
      <summary>
        ${id}. <bdi>${query?.text}</bdi>
        <small class="${own < reference && 'loss'}"
          >AP ${own.toFixed(3)} against ${reference.toFixed(3)}</small
        >
      </summary>
      <p class="note">${baseline.name}: <bdi>${baseline.queries.get(id)?.text}</bdi></p>
      <dl>${query?.clauses.map(clauseView)}</dl>
    </details>`;
  });
  return html`<details>
    <summary>Each topic's translation, the largest loss first</summary>
    ${views}
  </details>`;
}
