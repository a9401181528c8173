import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { mean } from '../../../src/collections.js';
import { UsageError } from '../../../src/errors.js';
import { evaluate } from '../../../src/evaluate/evaluate.js';
import { FAMILIES } from '../../../src/evaluate/retrieval/measures.js';
import { pairedTTest } from '../../../src/evaluate/significance.js';
import { formatTable } from '../../../src/formats/report-table.js';
import { seededRandom, shuffled, type Random } from '../../../src/random.js';
import { packagePath } from '../../../src/resources.js';
import type { DataPath } from '../../data-folder.js';
import type { Suite } from '../suite.js';

/** Expected file and call, from trec_eval's own regression test. */
const CALLS = [
  ['out.test', 'qrels.test results.test'],
  ['out.test', 'qrels.test.with-comments results.test'],
  ['out.test.a', '-m all_trec qrels.test results.test'],
  ['out.test.aq', '-m all_trec -q qrels.test results.test'],
  ['out.test.aqc', '-m all_trec -q -c qrels.test results.trunc'],
  ['out.test.aqcM', '-m all_trec -q -c -M100 qrels.test results.trunc'],
  ['out.test.aql', '-m all_trec -mrelstring.20 -q -l2 qrels.rel_level results.test'],
] as const;

const CASES = 200;
/** pytrec_eval wraps trec_eval 9, which lacks the last three and rounds the recall levels of the first two upwards. */
const CHANGED_IN_10 = ['iprec_at_recall', '11pt_avg', 'rbp', 'rbp_resid', 'unj'];
/** These have no number for a single topic. */
const NOT_PER_TOPIC = ['runid', 'num_q', 'relstring', 'gm_map', 'gm_bpref'];
const MEASURES = Object.keys(FAMILIES).filter((name) => ![...CHANGED_IN_10, ...NOT_PER_TOPIC].includes(name));

/** Topic → document → grade or score. */
type Nested = Record<string, Record<string, number>>;
interface Case {
  readonly qrels: Nested;
  readonly run: Nested;
  readonly relevanceLevel: number;
  readonly judgedOnly: boolean;
}

export const measure: Suite = async ({ data }) => {
  const random = seededRandom(10);
  const cases = Array.from({ length: CASES }, () => randomCase(random));
  const differences = cases.map((_, size) => Array.from({ length: size + 2 }, () => random() - 0.4));
  const peer = askPeers(cases, differences);
  const outputs = CALLS.map(([file, call]) => compareOutput(data, file, call));
  const checks = {
    lines: outputs.flatMap(({ lines }) => lines),
    files: outputs.map(({ whole }) => whole),
    pytrec_eval: cases.flatMap((drawn, position) => compareScores(drawn, peer.scores[position]!)),
    scipy: differences.map(
      (values, position) => Math.abs(pairedTTest(values) / peer.pValues[position]! - 1) < 1e-5,
    ),
  };
  const titles = {
    lines: "Lines of trec_eval 10's regression outputs",
    files: 'Those outputs whole, byte for byte',
    pytrec_eval: `Values of pytrec_eval on ${CASES} seeded random runs, within 1e-9`,
    scipy: "p-values of SciPy's t-test, to 5 significant digits",
  };
  const entries = Object.entries(checks) as [keyof typeof checks, boolean[]][];
  const rows = entries.map(([name, all]) => [
    titles[name],
    ...[all, all.filter(Boolean)].map(({ length }) => length.toLocaleString('en')),
  ]);
  return {
    figures: Object.fromEntries(
      entries.map(([name, all]) => [`trec-eval.${name}.equal`, mean(all.map(Number))]),
    ),
    tables: { 'trec-eval': formatTable({ header: ['Reference', 'Compared', 'Equal'], rows }, 'markdown') },
  };
};

function compareOutput(data: DataPath, file: string, call: string): { lines: boolean[]; whole: boolean } {
  const command = [
    '--import',
    import.meta.resolve('tsx'),
    packagePath('src/cli/main.ts'),
    'eval',
    ...call.split(' '),
  ];
  const { stdout } = spawnSync(process.execPath, command, { cwd: data('trec_eval'), encoding: 'utf8' });
  const expected = readFileSync(data(`trec_eval/${file}`), 'utf8');
  const printed = stdout.split('\n');
  return {
    lines: expected
      .trimEnd()
      .split('\n')
      .map((line, position) => line === printed[position]),
    whole: stdout === expected,
  };
}

/** Small collections with many tied scores, graded and unjudged documents, and ids whose order needs care. */
function randomCase(random: Random): Case {
  const below = (bound: number): number => Math.floor(random() * bound);
  const documents = Array.from(
    { length: 5 + below(120) },
    (_, number) => `${['d', 'D', 'क', 'ﬁ', '𝒹'][below(5)]}${number}`,
  );
  const draw = (value: (position: number) => number): Nested => {
    const some = (): string[] => shuffled(documents, random).slice(below(documents.length));
    const topic = (): Record<string, number> =>
      Object.fromEntries(some().map((id, position) => [id, value(position)]));
    return { 1: topic(), 2: topic(), 10: topic() };
  };
  return {
    // pytrec_eval needs a judged document in every topic.
    qrels: draw((position) => (position === 0 ? below(2) : [-1, 0, 0, 0, 0, 1, 1, 2, 3][below(9)]!)),
    run: draw(() => below(24) / 4 - 1),
    relevanceLevel: 1 + below(2),
    judgedOnly: below(4) === 0,
  };
}

function compareScores({ qrels, run, ...options }: Case, expected: Nested): boolean[] {
  const { topics } = evaluate(
    new Map(Object.entries(qrels).map(([topic, grades]) => [topic, new Map(Object.entries(grades))])),
    new Map(
      Object.entries(run).map(([topic, scores]) => [
        topic,
        Object.entries(scores).map(([id, score]) => ({ id, score })),
      ]),
    ),
    { ...options, measures: MEASURES },
  );
  return [...topics].flatMap(([topic, scores]) =>
    Object.entries(scores).map(([name, value]) => Math.abs(value - (expected[topic]?.[name] ?? NaN)) < 1e-9),
  );
}

function askPeers(cases: Case[], differences: number[][]): { scores: Nested[]; pValues: number[] } {
  const python = process.env.PYTHON ?? 'python3';
  const script = fileURLToPath(new URL('../pytrec-eval-peer.py', import.meta.url));
  const input = JSON.stringify({ measures: MEASURES, cases, differences });
  const { status, stdout, stderr, error } = spawnSync(python, [script], {
    input,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  if (status === 0) return JSON.parse(stdout) as ReturnType<typeof askPeers>;
  throw new UsageError(
    `this suite needs pytrec_eval and SciPy: run "${python} -m pip install pytrec-eval-terrier scipy", ` +
      `or set PYTHON to a Python that has them.\n${stderr || error?.message}`,
  );
}
