import { UsageError } from '../../errors.js';
import type { Direction } from '../../formats/records.js';
import { commonSubsequenceLength } from '../../text/edit-distance.js';
import { scriptOfLanguage } from '../../text/script.js';
import type { AlignedWords } from '../word-pairs.js';
import { soundexCode, withoutVoicing } from './soundex-code.js';

/** Codes that differ by one sound pass if the translation is likelier than this. */
const LIKELY_TRANSLATION = 0.5;

/** Keeps the pairs that sound alike (Srivastava and Bhat, 2013). */
export function soundexMiner(direction: Direction): (pairs: readonly AlignedWords[]) => AlignedWords[] {
  const codeOf = soundexFor(direction);
  return (pairs) =>
    pairs.filter(({ source, target, probability }) => {
      const [first, second] = [codeOf(source), codeOf(target)];
      const shared = commonSubsequenceLength(first, second);
      const distance = first.length + second.length - 2 * shared;
      return shared > 0 && (distance === 0 || (distance === 1 && probability > LIKELY_TRANSLATION));
    });
}

/** The code under which words of these two languages are compared. */
function soundexFor({ from, to }: Direction): (word: string) => string {
  const scripts = [from, to].map((language) => {
    const script = scriptOfLanguage(language);
    if (script && script !== 'Latin') return script;
    throw new UsageError(
      `soundex knows the Indic scripts and Urdu's, not that of ${language}; use unsupervised`,
    );
  });
  return scripts.includes('Tamil') ? (word) => withoutVoicing(soundexCode(word)) : soundexCode;
}
