import { groupBy, mean } from '../../collections.js';
import type { WordPair } from '../../formats/records.js';
import type { Unit } from '../align/aligner.js';
import { RuleMatcher } from '../rules/matcher.js';
import type { RuleBase } from '../rules/rule-base.js';
import { soundsOfWord } from '../rules/sounds.js';
import { derive } from './derivation.js';

export interface RuleFit {
  /** Bits to name the spelling of a rule's source, averaged over sources (Chinnakotla, Damani and Satoskar, 2010). */
  readonly crossEntropy: number;
  /** The share of pairs that the rules can spell: a ceiling on their accuracy per line. */
  readonly coverage: number;
  /** The spellings that the other pairs need, commonest first, as sounds. */
  readonly missing: readonly (Unit & { readonly count: number; readonly example: Unit })[];
}

/** How well a rule base, with all its origins together, predicts the spellings of some pairs. */
export function fitOfRules(base: RuleBase, pairs: readonly WordPair[]): RuleFit {
  const matcher = new RuleMatcher(base);
  const derivations = pairs.map(({ source, target }) =>
    derive(matcher, soundsOfWord(source), soundsOfWord(target)).map((move) => ({
      ...move,
      example: { source, target },
    })),
  );
  const moves = derivations.flat();
  const bySource = groupBy(moves, ({ source }) => source);
  const unlisted = groupBy(
    moves.filter(({ listed }) => !listed),
    ({ source, target }) => `${source}\t${target}`,
  );
  const missing = Array.from(unlisted.values(), (same) => {
    const { source, target, example } = same[0]!;
    return { source, target, count: same.length, example };
  });
  return {
    crossEntropy: mean(Array.from(bySource.values(), (same) => mean(same.map(({ bits }) => bits)))),
    coverage: mean(
      derivations.map((moves) => Number(moves.length > 0 && moves.every(({ listed }) => listed))),
    ),
    missing: missing.sort((a, b) => b.count - a.count),
  };
}
