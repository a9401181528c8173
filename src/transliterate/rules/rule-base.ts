/** What a letter next to a rule's source must be, or must not be. */
export interface Constraint {
  readonly side: 'previous' | 'next';
  /** `edge` is the start or the end of the word. */
  readonly is: 'edge' | 'vowel' | 'consonant' | { readonly oneOf: string };
  readonly negated: boolean;
}

/** One way to spell some letters. Indic text is held as sounds (see `toSounds`), on both sides. */
export interface Rule {
  /** Empty for a rule that inserts its output between two letters. */
  readonly source: string;
  readonly output: string;
  readonly constraints: readonly Constraint[];
  /** Above 0 and at most 1. It multiplies the probability of each candidate that uses the rule. */
  readonly weight: number;
  /** Set if the rule is only for words of this origin. */
  readonly origin?: string;
}

export interface RuleBase {
  readonly rules: readonly Rule[];
  /** The source script's vowels, where the file lists them. */
  readonly vowels?: string;
}

/** The rules for words of one origin. */
export function forOrigin(base: RuleBase, origin: string): RuleBase {
  return { ...base, rules: base.rules.filter((rule) => (rule.origin ?? origin) === origin) };
}
