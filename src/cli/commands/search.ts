import { Command } from 'commander';
import type { ClauseScore, RankerName } from '../../retrieve/engine.js';
import { withIndex } from '../../retrieve/open.js';
import type { SearchHit } from '../../retrieve/search-hits.js';
import type { Snippet } from '../../retrieve/snippet.js';
import type { StructuredQuery } from '../../retrieve/structured-query.js';
import { describeQuery } from '../../translate/describe.js';
import { Searcher } from '../../translate/searcher.js';
import { examples, positiveInteger } from '../options.js';
import {
  rankerOption,
  type TranslationFlags,
  translationOptions,
  withTranslationFlags,
} from '../search-options.js';
import { print, printable, printJson, printNote } from '../terminal.js';

interface Flags extends TranslationFlags {
  readonly top: number;
  readonly ranker?: RankerName;
  readonly explain?: boolean;
  readonly json?: boolean;
}

const [OPEN, CLOSE] =
  process.stdout.isTTY && !process.env.NO_COLOR ? ['\u001b[1;33m', '\u001b[0m'] : ['[', ']'];

function highlighted({ text, highlights }: Snippet): string {
  return highlights.reduceRight(
    (marked, [start, end]) =>
      marked.slice(0, start) + OPEN + marked.slice(start, end) + CLOSE + marked.slice(end),
    printable(text),
  );
}

function describeHit({ id, score, title, snippet }: SearchHit, rank: number): string {
  return `${printable(`${rank}. ${id}  ${score.toFixed(3)}  ${title ?? ''}`.trim())}\n   ${highlighted(snippet)}`;
}

function describeScores(scores: readonly ClauseScore[], { clauses, sounds }: StructuredQuery): string[] {
  // The clauses of lyrics are runs of letters, which say little one by one.
  if (sounds && scores.length > 0)
    return [`   ${scores.filter(({ tf }) => tf > 0).length} of ${scores.length} runs of sounds match`];
  return scores.flatMap(({ score, tf, df }, index) =>
    tf > 0
      ? printable(
          `   ${score.toFixed(3)}  ${clauses[index]!.source}  (tf ${tf.toFixed(2)}, df ${df.toFixed(1)})`,
        )
      : [],
  );
}

async function search(
  searcher: Searcher,
  text: string,
  { from, top, ranker, explain, json }: Flags,
): Promise<void> {
  const { query, hits } = await searcher.search(text, { from, top, ranker });
  const scores = explain
    ? await Promise.all(hits.map(({ id }) => searcher.engine.explain(query, id, { ranker })))
    : [];
  if (json)
    return printJson({ query, hits: hits.map((hit, index) => ({ ...hit, explanation: scores[index] })) });
  if (explain) await print(`${printable(describeQuery(query))}\n`);
  if (hits.length === 0) printNote('No document matches.');
  for (const [index, hit] of hits.entries()) {
    await print([describeHit(hit, index + 1), ...describeScores(scores[index] ?? [], query)].join('\n'));
  }
}

export const command = withTranslationFlags(new Command('search'))
  .description('Search an index, in its own language or in another.')
  .argument('<index>', 'a folder made by setu index')
  .argument('<query...>', 'the words to look for')
  .option('--top <count>', 'how many hits to show', positiveInteger, 10)
  .addOption(rankerOption())
  .option('--explain', 'show how the query was understood, and what each clause gave to each hit')
  .option('--json', 'print the query and the hits as JSON')
  .addHelpText('after', examples('setu search news-index "चुनाव आयोग" --explain'))
  .action((folder: string, query: string[], flags: Flags) =>
    withIndex(folder, (engine) =>
      search(new Searcher(engine, translationOptions(flags)), query.join(' '), flags),
    ),
  );
