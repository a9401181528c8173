import { ENGLISH } from '../../text/languages/english.js';
import type { Label } from './labeller.js';
import { typedForm } from './lexicon.js';

const hasLetters = ({ token }: Label): boolean => /\p{L}/u.test(token);
const isCapitalised = ({ token }: Label): boolean => /^\P{L}*\p{Lu}/u.test(token);

/**
 * Whether a query is Hindi in Roman letters, however many English words it borrows, rather than English with Indian
 * names in it. Names are labelled Hindi too, so only everyday words count, and they must outnumber English's
 * function words. Beside English words, a lone capitalised one or two may be a name such as `Aam Aadmi Party`.
 */
export function looksRomanisedHindi(labels: readonly Label[]): boolean {
  const english = labels.filter((label) => label.language === 'en' && hasLetters(label));
  const functionWords = english.filter(({ token }) => ENGLISH.stopWords.has(typedForm(token)));
  const hindi = labels.filter(({ plainlyHindi }) => plainlyHindi);
  const mayBeName = english.length > 0 && hindi.length <= 2 && hindi.every(isCapitalised);
  return hindi.length > functionWords.length && !mayBeName;
}
