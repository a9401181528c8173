import type { Direction } from '../../formats/records.js';
import type { Rewrite } from '../../text/rewrites.js';
import { scriptOfLanguage } from '../../text/script.js';
import { writingOf } from '../direction.js';
import { LETTER_FORMS } from './letter-forms.js';
import {
  AFTER_WRITING_URDU,
  afterReadingUrdu,
  BEFORE_READING_URDU,
  BEFORE_WRITING_URDU,
} from './urdu-links.js';

/** Rewrites of a phrase in canonical spelling, before its words are spelt and after. */
export interface Conventions {
  readonly before: readonly Rewrite[];
  readonly after: readonly Rewrite[];
}

export function conventionsOf(direction: Direction): Conventions {
  const [from, to] = [scriptOfLanguage(direction.from), scriptOfLanguage(direction.to)];
  if (!from || !to) return { before: [], after: [] };
  // Roman spelling shows a letter's form: ആണ് is `aanu`, and ആൺ is `aan`.
  const forms = (from !== 'Latin' && LETTER_FORMS[to]) || [];
  if (writingOf(direction.to) === 'ur')
    return { before: BEFORE_WRITING_URDU[from] ?? [], after: AFTER_WRITING_URDU };
  if (writingOf(direction.from) === 'ur')
    return { before: BEFORE_READING_URDU, after: [...afterReadingUrdu(to), ...forms] };
  return { before: [], after: forms };
}
