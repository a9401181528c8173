import { groupBy } from '../../collections.js';
import { isVowel } from '../../text/letters.js';
import type { Constraint, Rule, RuleBase } from './rule-base.js';

/** Finds the rules that apply at each place of a word, given as sounds. */
export class RuleMatcher {
  private readonly byFirstLetter: Map<string, Rule[]>;

  constructor(private readonly base: RuleBase) {
    this.byFirstLetter = groupBy(base.rules, ({ source }) => source.slice(0, 1));
  }

  /** The rules whose source starts here, long and short alike. */
  readingAt(sounds: string, start: number): Rule[] {
    return this.applying(sounds.charAt(start), sounds, start);
  }

  /** The rules that insert something before this letter, or at the end. */
  insertingAt(sounds: string, start: number): Rule[] {
    return this.applying('', sounds, start);
  }

  /** Where several rules give one source the same output, the heaviest counts. */
  private applying(firstLetter: string, sounds: string, start: number): Rule[] {
    const found: Rule[] = [];
    for (const rule of this.byFirstLetter.get(firstLetter) ?? []) {
      if (!sounds.startsWith(rule.source, start)) continue;
      const beside = { previous: sounds.charAt(start - 1), next: sounds.charAt(start + rule.source.length) };
      if (!rule.constraints.every(({ side, is, negated }) => this.fits(beside[side], is) !== negated))
        continue;
      const twin = found.findIndex(({ source, output }) => source === rule.source && output === rule.output);
      if (twin < 0) found.push(rule);
      else if (rule.weight > found[twin]!.weight) found[twin] = rule;
    }
    return found;
  }

  private fits(letter: string, kind: Constraint['is']): boolean {
    if (letter === '' || kind === 'edge') return letter === '' && kind === 'edge';
    if (typeof kind === 'object') return kind.oneOf.includes(letter);
    return (this.base.vowels?.includes(letter) ?? isVowel(letter)) === (kind === 'vowel');
  }
}
