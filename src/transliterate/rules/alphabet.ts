import { unique } from '../../collections.js';
import { consonantsOf } from '../../text/letters.js';
import type { RuleBase } from './rule-base.js';
import { inherentVowelOf, spelling, spellingsAfterConsonant } from './sounds.js';

/** Every letter that the rules can write. */
export function lettersWritten({ rules }: RuleBase): Set<string> {
  return new Set(
    rules.flatMap(({ output }) => [spelling(output), ...spellingsAfterConsonant(output)]).join(''),
  );
}

/**
 * Letters that stand for one sound and so should cost one step of the sequence model, or it would favour short
 * spellings: the rules' digraphs, double letters, a consonant with the inherent vowel, and a letter with its marks.
 */
export function enlargedAlphabet(base: RuleBase, words: Iterable<string>): string[] {
  const outputs = unique(base.rules.map(({ output }) => spelling(output)));
  const short = outputs.filter((output) => /^\p{Script=Latin}{1,2}$/u.test(output));
  const consonants = short.filter((output) => consonantsOf(output) === output);
  const units = new Set(short.flatMap((output) => (output.length === 1 ? output.repeat(2) : [])));
  for (const output of short) if ([output, ''].includes(consonantsOf(output))) units.add(output);
  for (const consonant of consonants) units.add(consonant + inherentVowelSpelling(base));
  for (const word of words) for (const unit of word.match(/\p{L}\p{M}{1,2}/gu) ?? []) units.add(unit);
  return [...units];
}

/** The first output of the rule for the inherent vowel; nothing unless the source script is Indic. */
function inherentVowelSpelling({ rules }: RuleBase): string {
  const vowel = rules.map(({ source }) => inherentVowelOf(source)).find(Boolean);
  return rules.find(({ source, output }) => source === vowel && output !== '')?.output ?? '';
}
