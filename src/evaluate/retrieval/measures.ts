import { mean } from '../../collections.js';
import { UsageError } from '../../errors.js';
import { parseDecimal } from '../../formats/numbers.js';
import * as binary from './binary-measures.js';
import * as graded from './graded-measures.js';
import { isJudged, type Grade, type JudgedRanking } from './judged-ranking.js';

/** How the topics' values become the summary. A `count` is summed; a `geometric` mean has no line per topic. */
type Kind = 'mean' | 'count' | 'geometric';

/** One line of trec_eval's output, such as `P_10`. */
export type Measure = { readonly name: string } & (
  | { readonly kind: Kind; readonly score: (ranking: JudgedRanking) => number }
  | { readonly kind: 'text'; readonly score: (ranking: JudgedRanking) => string }
  | { readonly kind: 'run' }
);

/** Makes the measures of one name from what follows its dot in `-m P.5,10`; `parameters` is empty without a dot. */
type Family = (name: string, parameters: readonly string[]) => Measure[];

const RANKS = [5, 10, 15, 20, 30, 100, 200, 500, 1000];
const RECALL_LEVELS = [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1];
const MULTIPLES = [0.2, 0.4, 0.6, 0.8, 1, 1.2, 1.4, 1.6, 1.8, 2];
const PERSISTENCE = 0.9;

/** All of trec_eval 10's `all_trec`, in the order that it prints them. */
export const FAMILIES: Readonly<Record<string, Family>> = {
  runid: (name) => [{ name, kind: 'run' }],
  num_q: (name) => [{ name, kind: 'run' }],
  num_ret: plain(({ grades }) => grades.length, 'count'),
  num_rel: plain(({ relevant }) => relevant, 'count'),
  num_rel_ret: plain(({ relevantRanks }) => relevantRanks.length, 'count'),
  map: plain(binary.averagePrecision),
  gm_map: plain(binary.averagePrecision, 'geometric'),
  Rprec: plain(binary.rPrecision),
  bpref: plain(binary.bpref),
  recip_rank: plain(binary.reciprocalRank),
  iprec_at_recall: atFractions(binary.interpolatedPrecision, RECALL_LEVELS),
  P: atRanks(binary.precision),
  relstring: gradeString,
  recall: atRanks(binary.recall),
  infAP: plain(binary.inferredAveragePrecision),
  gm_bpref: plain(binary.bpref, 'geometric'),
  Rprec_mult: atFractions(binary.rPrecision, MULTIPLES),
  utility: plain(({ grades, relevantRanks }) => 2 * relevantRanks.length - grades.length),
  '11pt_avg': plain((ranking) =>
    mean(RECALL_LEVELS.map((level) => binary.interpolatedPrecision(ranking, level))),
  ),
  binG: plain(binary.binaryGain),
  G: withGains(graded.normalisedGain),
  ndcg: withGains((gains) => graded.ndcgCurve(gains)(Infinity)),
  ndcg_rel: withGains(graded.ndcgAtRelevant),
  Rndcg: withGains((gains, { relevant }) => (relevant > 0 ? graded.ndcgAtSteps(gains) : 0)),
  ndcg_cut: atRanks((ranking, cutoff) => graded.ndcgCurve(graded.gainsOf(ranking))(cutoff)),
  map_cut: atRanks(binary.averagePrecision),
  relative_P: atRanks(binary.relativePrecision),
  success: atRanks((ranking, cutoff) => Math.min(1, binary.relevantAt(ranking, cutoff)), [1, 5, 10]),
  set_P: plain(binary.precision),
  set_relative_P: plain(binary.relativePrecision),
  set_recall: plain(binary.recall),
  set_map: plain((ranking) => binary.precision(ranking) * binary.recall(ranking)),
  set_F: withSetting(binary.fMeasure, '', 1),
  num_nonrel_judged_ret: plain(
    ({ grades, relevantRanks }) => grades.filter(isJudged).length - relevantRanks.length,
    'count',
  ),
  rbp: withSetting(
    (ranking, persistence) => graded.rankBiasedPrecision(graded.gainsOf(ranking), persistence),
    'p=',
    PERSISTENCE,
  ),
  rbp_resid: withSetting(graded.rankBiasedResidual, 'p=', PERSISTENCE),
  unj: atRanks(binary.unjudgedShare, [5, 10, 20]),
};

type Score = (ranking: JudgedRanking, parameter: number) => number;

function plain(score: (ranking: JudgedRanking) => number, kind: Kind = 'mean'): Family {
  return (name, parameters) => {
    if (parameters.length > 0) throw new UsageError(`the measure ${name} takes no parameters`);
    return [{ name, kind, score }];
  };
}

function atRanks(score: Score, defaults = RANKS): Family {
  return (name, parameters) =>
    cutoffs(parameters.map(rank), defaults).map((cutoff) => ({
      name: `${name}_${cutoff}`,
      kind: 'mean',
      score: (ranking) => score(ranking, cutoff),
    }));
}

function atFractions(score: Score, defaults: number[]): Family {
  return (name, parameters) =>
    cutoffs(parameters.map(figure), defaults).map((cutoff) => ({
      name: `${name}_${cutoff.toFixed(2)}`,
      kind: 'mean',
      score: (ranking) => score(ranking, cutoff),
    }));
}

/** As in `set_F.0.5` and `rbp.p=0.8`. */
function withSetting(score: Score, prefix: string, usual: number): Family {
  return (name, parameters) => {
    if (parameters.length > 1 || !(parameters[0] ?? prefix).startsWith(prefix)) {
      throw new UsageError(`the measure ${name} takes one parameter, as in ${name}.${prefix}${usual}`);
    }
    const setting = parameters[0] === undefined ? usual : figure(parameters[0].slice(prefix.length));
    return [{ name: fullName(name, parameters), kind: 'mean', score: (ranking) => score(ranking, setting) }];
  };
}

/** As in `ndcg.1=1,2=3`, which gives grade 2 a gain of 3. */
function withGains(score: (gains: graded.Gains, ranking: JudgedRanking) => number): Family {
  return (name, parameters) => {
    const pairs = parameters.map((parameter) => parameter.split('='));
    if (pairs.some(({ length }) => length !== 2))
      throw new UsageError(`the measure ${name} takes gains, as in ${name}.1=1,2=3`);
    const byGrade = new Map(pairs.map(([grade, gain]) => [figure(grade!), figure(gain!)]));
    return [
      {
        name: fullName(name, parameters),
        kind: 'mean',
        score: (ranking) => score(graded.gainsOf(ranking, byGrade), ranking),
      },
    ];
  };
}

/** The first grades, a character each: `-` is outside the pool, `.` unjudged, `>` above 9. */
function gradeString(name: string, parameters: readonly string[]): Measure[] {
  const length = rank(parameters[0] ?? '10');
  const show = (grade: Grade): string =>
    grade === undefined ? '-' : grade < 0 ? '.' : grade > 9 ? '>' : String(grade);
  return [
    {
      name: fullName(name, parameters),
      kind: 'text',
      score: ({ grades }) => grades.slice(0, length).map(show).join(''),
    },
  ];
}

function fullName(name: string, parameters: readonly string[]): string {
  return parameters.length > 0 ? `${name}_${parameters.join(',')}` : name;
}

function cutoffs(given: number[], defaults: number[]): number[] {
  return given.length > 0 ? given.sort((a, b) => a - b) : defaults;
}

function rank(text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text))
    throw new UsageError(`a measure's cutoff is a whole number above 0, not "${text}"`);
  return Number(text);
}

function figure(text: string): number {
  const value = parseDecimal(text) ?? -1;
  if (value < 0) throw new UsageError(`a measure's parameter is a number of 0 or more, not "${text}"`);
  return value;
}
