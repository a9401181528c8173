import { join } from 'node:path';
import { evaluate, type Scores } from '../../../src/evaluate/evaluate.js';
import { readQrels } from '../../../src/formats/qrels.js';
import type { Qrels, Topic } from '../../../src/formats/records.js';
import { formatTable } from '../../../src/formats/report-table.js';
import { readTopics } from '../../../src/formats/topics.js';
import { type Random, seededRandom } from '../../../src/random.js';
import { buildIndex } from '../../../src/retrieve/build.js';
import type { Engine } from '../../../src/retrieve/engine.js';
import type { LyricsEngine } from '../../../src/retrieve/lyrics/lyrics-engine.js';
import { openIndex } from '../../../src/retrieve/open.js';
import type { Profile } from '../../../src/text/analyzer.js';
import { soundsOf } from '../../../src/text/lyrics/sounds.js';
import { Searcher } from '../../../src/translate/searcher.js';
import type { Preset } from '../../../src/translate/steps.js';
import type { Suite, SuiteContext } from '../suite.js';

const MEASURES = { mrr: 'recip_rank', map: 'map', ndcg5: 'ndcg_cut_5', ndcg10: 'ndcg_cut_10' };
const BASELINES: Preset[] = ['fire2013-roman', 'fire2013-both'];
/** Each is named as its qrels are. */
const TASKS = {
  deva: { title: 'Roman titles, Devanagari songs', queries: 'roman', songs: ['deva'] },
  roman: { title: 'Devanagari openings, Roman songs', queries: 'deva', songs: ['roman'] },
  mixed: { title: 'Roman titles, both', queries: 'roman', songs: ['deva', 'roman'] },
};
const MID_SONG = { seed: 2013, words: 5 };

type TaskName = keyof typeof TASKS;
/** The key of a figure, the cells that name its row, and what was measured. */
type Row = [key: string, labels: string[], scores: Scores];

async function openSongs({ data, scratch }: SuiteContext, task: TaskName, profile: Profile): Promise<Engine> {
  const folder = join(scratch, `${task}-${profile}`);
  const files = TASKS[task].songs.map((script) => data(`lyrics/songs.${script}.jsonl`));
  await buildIndex(files, folder, { language: 'hi', profile });
  return openIndex(folder);
}

async function score(searcher: Searcher, topics: readonly Topic[], qrels: Qrels): Promise<Scores> {
  const { run } = await searcher.run(topics);
  const asked = new Map(topics.map(({ id }) => [id, qrels.get(id)!]));
  return evaluate(asked, run, { measures: ['recip_rank', 'map', 'ndcg_cut.5,10'] }).summary;
}

async function taskRows(context: SuiteContext, task: TaskName, engine: Engine): Promise<Row[]> {
  const { title, queries } = TASKS[task];
  const topics = await readTopics(context.data(`lyrics/queries.${queries}.tsv`));
  const qrels = await readQrels(context.data(`lyrics/qrels.${task}.txt`));
  const untuned = topics.filter(({ id }) => Number(id) % 2 === 0);
  const rows: Row[] = [
    [task, [title, 'setu'], await score(new Searcher(engine), topics, qrels)],
    [`${task}.even`, ['', 'setu, even queries'], await score(new Searcher(engine), untuned, qrels)],
  ];
  const plain = await openSongs(context, task, 'text');
  for (const preset of BASELINES) {
    rows.push([
      `${task}.${preset}`,
      ['', preset],
      await score(new Searcher(plain, { preset }), topics, qrels),
    ]);
  }
  await plain.close();
  return rows;
}

/** The first words of a line from a song's middle half that its first quarter lacks, so no refrain of the opening. */
function midSongLine(text: string, random: Random): string | undefined {
  const lines = text
    .split('\n')
    .map(soundsOf)
    .filter((line) => line.length > 0);
  const quarter = Math.ceil(lines.length / 4);
  const opening = lines
    .slice(0, quarter)
    .flat()
    .map(({ key }) => key)
    .join('');
  const choices = lines
    .slice(quarter, -quarter)
    .map((line) => line.slice(0, MID_SONG.words))
    .filter(
      (line) => line.length === MID_SONG.words && !opening.includes(line.map(({ key }) => key).join('')),
    );
  return choices[Math.floor(random() * choices.length)]?.map((word) => word.text).join(' ');
}

/** Lines are taken from the songs in one script, and looked for among those in the other. */
async function midSongRows(
  { data }: SuiteContext,
  engines: Record<TaskName, Engine>,
  from: TaskName,
  to: TaskName,
): Promise<Row[]> {
  const random = seededRandom(MID_SONG.seed);
  const topics: Topic[] = [];
  for (const [id, judged] of await readQrels(data(`lyrics/qrels.${from}.txt`))) {
    const [song] = await engines[from].documents([...judged.keys()]);
    const title = midSongLine(song!.text, random);
    if (title) topics.push({ id, title });
  }
  const qrels = await readQrels(data(`lyrics/qrels.${to}.txt`));
  const boosted = engines[to] as LyricsEngine;
  const title = `${topics.length} ${to === 'deva' ? 'Roman lines, Devanagari' : 'Devanagari lines, Roman'} songs`;
  return [
    [`mid-song.${to}`, [title, 'with the boost'], await score(new Searcher(boosted), topics, qrels)],
    [
      `mid-song.${to}.no-boost`,
      ['', 'without'],
      await score(new Searcher(boosted.withoutOpenings()), topics, qrels),
    ],
  ];
}

function table(rows: readonly Row[]): string {
  const cells = rows.map(([, labels, scores]) => [
    ...labels,
    ...Object.values(MEASURES).map((name) => scores[name]!.toFixed(3)),
  ]);
  return formatTable(
    { header: ['Task', 'System', 'MRR', 'MAP', 'nDCG@5', 'nDCG@10'], rows: cells },
    'markdown',
  );
}

export const measure: Suite = async (context) => {
  const engines = {} as Record<TaskName, Engine>;
  const results: Row[] = [];
  for (const task of Object.keys(TASKS) as TaskName[]) {
    engines[task] = await openSongs(context, task, 'lyrics');
    results.push(...(await taskRows(context, task, engines[task])));
  }
  const midSong = [
    ...(await midSongRows(context, engines, 'roman', 'deva')),
    ...(await midSongRows(context, engines, 'deva', 'roman')),
  ];
  for (const engine of Object.values(engines)) await engine.close();
  const figures = [...results, ...midSong].flatMap(([key, , scores]) =>
    Object.entries(MEASURES).map(([short, name]) => [`lyrics.${key}.${short}`, scores[name]!] as const),
  );
  return {
    figures: Object.fromEntries(figures),
    tables: { 'lyrics-results': table(results), 'lyrics-mid-song': table(midSong) },
  };
};
