import { groupBy } from '../../collections.js';
import { jsonSection, type Sections } from '../../formats/model-file.js';
import type { WordPair } from '../../formats/records.js';
import { seededRandom, shuffled } from '../../random.js';
import type { Reporting } from '../../reporting.js';
import { alignPairs, distinctPairs, type AlignedPair } from '../align/align-pairs.js';
import type { Unit } from '../align/aligner.js';
import { DEFAULT_TOP } from '../decoder.js';
import { JointModel, unitUses } from '../joint/joint-model.js';
import { LetterModel } from '../letter-model.js';
import type { TrainingData } from '../method.js';
import { WordFrequencies } from '../word-frequencies.js';
import { ContextModel } from './context-model.js';
import { fitWeights, type Ranking } from './log-linear.js';
import {
  propose,
  rank,
  shortlist,
  untunedWeights,
  type Judges,
  type Proposal,
  type Weights,
} from './reranker.js';
import { usageSections } from './usage.js';

export type CombinedSettings = {
  order: number;
  prune: number;
  epochs: number;
  mostWords: number;
  search: 'quick' | 'thorough';
};

/** Which side of the pairs is written. Each has its own sections, whose names begin so. */
export type Side = 'target' | 'source';

/** Stored for each side, beside its models. */
export interface Tuning {
  readonly commonUnits: number;
  readonly weights: Weights;
}

const HELD_OUT = { share: 0.05, most: 3000 };
/** The context model tells apart the units used this often, up to this many. */
const COMMON_UNITS = { uses: 20, most: 1000 };
const LETTER_ORDER = 5;

interface Workbench extends Reporting {
  readonly settings: CombinedSettings;
  readonly units: readonly Unit[];
  readonly commonUnits: number;
  readonly learnt: readonly AlignedPair[];
  readonly heldOut: readonly AlignedPair[];
}

/** The weights are tuned on pairs that no other part has seen. The joint model that is kept then learns those too. */
export function trainCombined(
  data: TrainingData,
  settings: CombinedSettings,
  reporting: Reporting,
): Sections {
  const aligned = alignPairs(distinctPairs(data.pairs), reporting);
  const uses = unitUses(aligned);
  const units = [...uses.keys()];
  const commonUnits = Math.min(
    [...uses.values()].filter((count) => count >= COMMON_UNITS.uses).length,
    COMMON_UNITS.most,
  );
  const bench = { progress: reporting.progress, settings, units, commonUnits, ...holdOut(aligned) };
  const joint = JointModel.estimate(bench.learnt, settings, units);
  return {
    ...(data.words && trainSide('target', joint, data.words, bench)),
    ...(data.sourceWords && trainSide('source', joint.reversed(), data.sourceWords, bench)),
    ...JointModel.estimate(aligned, settings, units).sections(),
    ...usageSections(data.pairs),
  };
}

/** A word's spellings stay together, and so do its forms that differ only in the final vowel signs. */
function holdOut(pairs: readonly AlignedPair[]): Pick<Workbench, 'learnt' | 'heldOut'> {
  const [bySource, byTarget] = (['source', 'target'] as const).map((side) => [
    ...groupBy(pairs, (pair) => pair[side].replace(/\p{M}+$/u, '')).values(),
  ]) as [AlignedPair[][], AlignedPair[][]];
  const groups = shuffled(bySource.length <= byTarget.length ? bySource : byTarget, seededRandom(4));
  const count = Math.floor(groups.length * Math.min(HELD_OUT.share, HELD_OUT.most / pairs.length));
  return { heldOut: groups.slice(0, count).flat(), learnt: groups.slice(count).flat() };
}

function trainSide(
  side: Side,
  joint: JointModel,
  words: ReadonlyMap<string, number>,
  bench: Workbench,
): Sections {
  const { settings, commonUnits, learnt } = bench;
  const turned = ({ source, target }: WordPair): Unit =>
    side === 'target' ? { source, target } : { source: target, target: source };
  const thorough = settings.search === 'thorough';
  const context = trainContext(joint, (pair) => turned(pair).source, bench);
  const converse = thorough ? trainContext(joint.reversed(), (pair) => pair[side], bench) : undefined;

  const commonest = [...words].sort(([, a], [, b]) => b - a).slice(0, settings.mostWords);
  const frequencies = WordFrequencies.of(new Map(commonest));
  const lettersOf = (list: readonly string[], order = LETTER_ORDER) =>
    LetterModel.estimate(new Map(list.map((word) => [word, 1])), { order, prune: settings.prune });
  const language = lettersOf(frequencies.vocabulary.sorted, thorough ? LETTER_ORDER + 1 : LETTER_ORDER);
  const targets = lettersOf(learnt.map((pair) => pair[side]));
  const weights = tune(
    { joint, context, converse, frequencies, language, targets },
    bench.heldOut.map(turned),
  );
  return {
    [`${side}.tuning`]: jsonSection({ commonUnits, weights } satisfies Tuning),
    [`${side}.network`]: context.network.encode(),
    ...(converse && { [`${side}.converse`]: converse.network.encode() }),
    [`${side}.frequencies`]: frequencies.encode(),
    ...language.sections(`${side}.language`),
    ...targets.sections(`${side}.targets`),
  };
}

/** `wordOf` gives the side of a pair that `joint` reads. */
function trainContext(joint: JointModel, wordOf: (pair: WordPair) => string, bench: Workbench): ContextModel {
  const symbols = new Map(bench.units.map((unit, symbol) => [unit, symbol]));
  const spellings = bench.learnt.map((pair) => ({
    word: wordOf(pair),
    symbols: pair.units.map((unit) => symbols.get(unit)!),
  }));
  const context = new ContextModel(joint, bench.commonUnits);
  context.train(spellings, bench.settings.epochs, bench);
  return context;
}

function tune(judges: Judges, pairs: readonly Unit[]): Weights {
  const rankings = (lists: readonly (readonly Proposal[])[]): Ranking[] =>
    lists
      .map((list, place) => ({
        features: list.map(({ features }) => features),
        right: list.findIndex(({ text }) => text === pairs[place]!.target),
      }))
      .filter(({ right }) => right >= 0);
  const untuned = untunedWeights(judges);
  const proposals = pairs.map(({ source }) => propose(judges, source, DEFAULT_TOP));
  const quick = fitWeights(rankings(proposals), untuned.quick);
  const shortlists = proposals.map((list, place) =>
    shortlist(judges, pairs[place]!.source, rank(list, quick), 2 * DEFAULT_TOP),
  );
  return { quick, full: fitWeights(rankings(shortlists), untuned.full) };
}
