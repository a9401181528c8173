import { stem } from 'porter2';
import { type LanguageRules, wordSet } from './rules.js';

/** `us` and `may` are left in, for the country and the month. */
const STOP_WORDS = `
  a about after again against all also am an and any are as at be because been before being between both but by
  can could did do does doing during each for from had has have having he her here hers him his how i if in into
  is it its itself many me much my nor not of on onto or our ours shall she should so some such than that the
  their theirs them then there these they this those through to too upon very was we were what when where which
  while who whom whose why will with would you your yours`;

function withoutAccents(form: string): string {
  return /^[ -~]*$/.test(form)
    ? form
    : form
        .normalize('NFD')
        .replace(/[\u0300-\u036f]/g, '')
        .normalize('NFC');
}

export const ENGLISH: LanguageRules = { normalise: withoutAccents, stopWords: wordSet(STOP_WORDS), stem };
