import { beamSearch, type Scorer, type SearchOptions, type Step } from '../beam-search.js';
import type { Candidate } from '../transliterator.js';
import { RuleMatcher } from './matcher.js';
import type { Rule, RuleBase } from './rule-base.js';
import type { SequenceModel } from './sequence-model.js';
import { endsInConsonant, soundsOfWord, spelling, spellingsAfterConsonant, viramaOf } from './sounds.js';

interface RuleStep extends Step {
  readonly logWeight: number;
  /** 1 if it leaves an Indic consonant waiting for its vowel, otherwise 0. */
  readonly waiting: number;
}

/** The steps from one position: those for when no consonant is waiting, and those for when one is. */
type Choices = readonly [RuleStep[], RuleStep[]];

/** Generates candidates with a rule base, and ranks them with a sequence model as it goes. */
export class Speller {
  private readonly matcher: RuleMatcher;
  /** A last consonant may take a virama, as it must in Tamil or Telugu. */
  private readonly atEnd: Choices;

  constructor(
    base: RuleBase,
    private readonly sequences: SequenceModel,
  ) {
    this.matcher = new RuleMatcher(base);
    const virama = base.rules.map(({ output }) => viramaOf(output)).find(Boolean);
    this.atEnd = [[], virama ? [{ length: 0, output: virama, logWeight: 0, waiting: 0 }] : []];
  }

  spell(word: string, options: SearchOptions): Candidate[] {
    return beamSearch(this.scorer(this.positions(soundsOfWord(word))), options);
  }

  /** A position for each sound, and one more for each gap in which a rule inserts something. */
  private positions(sounds: string): Choices[] {
    const gaps = Array.from({ length: sounds.length + 1 }, (_, at) => this.matcher.insertingAt(sounds, at));
    return gaps.flatMap((insertions, at) => {
      const positionsRead = ({ source }: Rule) =>
        source.length + gaps.slice(at + 1, at + source.length).filter((gap) => gap.length > 0).length;
      const gap = insertions.length > 0 ? [choices(insertions, () => 1)] : [];
      return at < sounds.length ? [...gap, choices(this.matcher.readingAt(sounds, at), positionsRead)] : gap;
    });
  }

  /** A state is twice the sequence model's state, plus 1 while a consonant is waiting. */
  private scorer(positions: readonly Choices[]): Scorer<RuleStep> {
    const { sequences, atEnd } = this;
    return {
      length: positions.length,
      start: 2 * sequences.start,
      expand(position, state, offer) {
        const waiting = state % 2;
        for (const step of (positions[position] ?? atEnd)[waiting]!) {
          const score = step.logWeight + sequences.score((state - waiting) / 2, step.output);
          offer(step, score, 2 * sequences.nextState + step.waiting);
        }
      },
      finish: (state) => sequences.scoreEnd(Math.floor(state / 2)),
    };
  }
}

function choices(rules: readonly Rule[], lengthOf: (rule: Rule) => number): Choices {
  const [fresh, afterConsonant]: Choices = [[], []];
  for (const rule of rules) {
    const length = lengthOf(rule);
    const logWeight = Math.log(rule.weight);
    const waiting = Number(endsInConsonant(rule.output));
    fresh.push({ length, output: spelling(rule.output), logWeight, waiting });
    for (const output of spellingsAfterConsonant(rule.output)) {
      afterConsonant.push({ length, output, logWeight, waiting: rule.output === '' ? 1 : waiting });
    }
  }
  return [fresh, afterConsonant];
}
