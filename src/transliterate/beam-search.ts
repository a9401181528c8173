import { LIMITS } from '../limits.js';
import type { Prefix, Vocabulary } from '../text/vocabulary.js';
import type { Candidate } from './transliterator.js';

/** Reads `length` positions of the source and writes `output`. Either may be nothing. */
export interface Step {
  readonly length: number;
  readonly output: string;
}

/** Proposes a step, what it adds to the score, and the state it leads to. */
export type Offer<S extends Step> = (step: S, score: number, nextState: number) => void;

/** One method's view of one word. A state is any number that holds all the history that later scores depend on. */
export interface Scorer<S extends Step = Step> {
  /** How many positions (letters, segments …) the word has. */
  readonly length: number;
  readonly start: number;
  /** Offers the steps from here. Those that score `floor` or less will be refused, and need not be offered. */
  expand(position: number, state: number, offer: Offer<S>, floor: number): void;
  /** What ending in this state adds to the score. */
  finish(state: number): number;
}

export interface SearchOptions {
  /** How many paths are kept at each position. */
  readonly width: number;
  /** How far a step may fall behind the best one from the same position. No limit by default. */
  readonly margin?: number;
  /** Follow only paths that begin one of these words. */
  readonly vocabulary?: Vocabulary;
}

/** A spelling, whole or begun. Its score sums the ways found to reach it; `previous` and `step` give the best. */
export interface Path<S extends Step = Step> extends Candidate {
  readonly state: number;
  readonly prefix: Prefix | undefined;
  readonly previous: Path<S> | undefined;
  readonly step: S | undefined;
}

/** How many steps in a row may read nothing. */
const MOST_INSERTIONS = 2;
const WIDEST_BEAM = 500;

/** The distinct, non-empty spellings found, best first. Time is linear in the word's length. */
export function beamSearch<S extends Step>(scorer: Scorer<S>, options: SearchOptions): Path<S>[] {
  if (scorer.length > LIMITS.wordLetters) return [];
  const { width, margin = Infinity, vocabulary } = options;
  const beams = Array.from({ length: scorer.length + 1 }, () => new Beam<S>(width));
  const finished = new Beam<S>(width);
  let position = 0;
  let inserted = new Beam<S>(width);
  let best = -Infinity;
  let from = startingPath<S>(scorer.start, vocabulary);

  const offer: Offer<S> = (step, score, state) => {
    const logProbability = from.logProbability + score;
    const beam = step.length === 0 ? inserted : beams[position + step.length]!;
    if (!(logProbability > beam.floor && logProbability > best - margin)) return;
    const prefix = from.prefix?.extend(step.output);
    if (vocabulary && !prefix) return;
    if (step.length > 0 && logProbability > best) best = logProbability;
    beam.add({ text: from.text + step.output, logProbability, state, prefix, previous: from, step });
  };

  const finish = (path: Path<S>): void => {
    if (path.text === '' || path.prefix?.isWord === false) return;
    const logProbability = path.logProbability + scorer.finish(path.state);
    if (logProbability > best) best = logProbability;
    if (logProbability > finished.floor) finished.add(rescored(path, logProbability, 0));
  };

  beams[0]!.add(from);
  for (; position <= scorer.length; position++) {
    let { paths } = beams[position]!;
    best = -Infinity;
    for (let insertions = 0; insertions <= MOST_INSERTIONS && paths.length > 0; insertions++) {
      // Having read no more, an insertion must rank among the paths that are here already.
      inserted = new Beam<S>(width, insertions < MOST_INSERTIONS ? beams[position]!.floor : Infinity);
      for (const path of paths) {
        from = path;
        if (position === scorer.length) finish(path);
        scorer.expand(position, path.state, offer, best - margin - path.logProbability);
      }
      ({ paths } = inserted);
    }
  }
  return finished.paths;
}

/** A width that can give `top` candidates, as far as time allows: a beam costs the square of its width. */
export function beamWidth(usual: number, top: number): number {
  return Math.min(Math.max(usual, top), WIDEST_BEAM);
}

/** The steps of the best way to a spelling, first to last. */
export function stepsOf<S extends Step>(path: Path<S>): S[] {
  const steps: S[] = [];
  for (let at = path; at.previous; at = at.previous) steps.push(at.step!);
  return steps.reverse();
}

function startingPath<S extends Step>(state: number, vocabulary?: Vocabulary): Path<S> {
  return {
    text: '',
    logProbability: 0,
    state,
    prefix: vocabulary?.root,
    previous: undefined,
    step: undefined,
  };
}

function rescored<S extends Step>(path: Path<S>, logProbability: number, state: number): Path<S> {
  const { text, prefix, previous, step } = path;
  return { text, logProbability, state, prefix, previous, step };
}

/** The best few paths, in order. Paths with the same spelling and state become one. */
class Beam<S extends Step> {
  readonly paths: Path<S>[] = [];

  /** A path must score above `floor` to be added. */
  constructor(
    private readonly width: number,
    public floor = -Infinity,
  ) {}

  add(path: Path<S>): void {
    const { paths, width } = this;
    let place = 0;
    while (place < paths.length && (paths[place]!.state !== path.state || paths[place]!.text !== path.text))
      place++;
    const added = place < paths.length ? merged(paths[place]!, path) : path;
    if (place === width) place--;
    for (; place > 0 && paths[place - 1]!.logProbability < added.logProbability; place--) {
      paths[place] = paths[place - 1]!;
    }
    paths[place] = added;
    if (paths.length === width) this.floor = paths[width - 1]!.logProbability;
  }
}

function merged<S extends Step>(first: Path<S>, second: Path<S>): Path<S> {
  const better = first.logProbability >= second.logProbability ? first : second;
  const gap = Math.abs(first.logProbability - second.logProbability);
  return rescored(better, better.logProbability + Math.log1p(Math.exp(-gap)), better.state);
}
