import { memoised } from '../collections.js';
import { UsageError } from '../errors.js';

/** In the order of their Unicode blocks, which give corresponding letters the same place. */
export const BRAHMIC_SCRIPTS = [
  'Devanagari',
  'Bengali',
  'Gurmukhi',
  'Gujarati',
  'Oriya',
  'Tamil',
  'Telugu',
  'Kannada',
  'Malayalam',
] as const;

/** The scripts we have rules for, by their Unicode names. */
export const SCRIPTS = ['Latin', ...BRAHMIC_SCRIPTS, 'Arabic'] as const;

export type Script = (typeof SCRIPTS)[number];

/** Each script's ISO 15924 code, and the language we assume when only the script is known. */
const FACTS: Record<Script, { code: string; language: string }> = {
  Latin: { code: 'Latn', language: 'en' },
  Devanagari: { code: 'Deva', language: 'hi' },
  Bengali: { code: 'Beng', language: 'bn' },
  Gurmukhi: { code: 'Guru', language: 'pa' },
  Gujarati: { code: 'Gujr', language: 'gu' },
  Oriya: { code: 'Orya', language: 'or' },
  Tamil: { code: 'Taml', language: 'ta' },
  Telugu: { code: 'Telu', language: 'te' },
  Kannada: { code: 'Knda', language: 'kn' },
  Malayalam: { code: 'Mlym', language: 'ml' },
  Arabic: { code: 'Arab', language: 'ur' },
};

const REMEMBERED_TAGS = 100;

const LETTERS = SCRIPTS.map((script) => new RegExp(`(?=[\\p{L}\\p{M}])\\p{Script=${script}}`, 'gu'));

/** The script with the most letters in the text; undefined for digits, emoji and scripts we do not know. */
export function scriptOf(text: string): Script | undefined {
  if (/^[a-z]+$/i.test(text)) return 'Latin';
  if (/^[\u0900-\u094d]+$/.test(text)) return 'Devanagari';
  const counts = LETTERS.map((letter) => text.match(letter)?.length ?? 0);
  const most = Math.max(...counts);
  return most === 0 ? undefined : SCRIPTS[counts.indexOf(most)];
}

export function isLanguageTag(tag: string): boolean {
  try {
    // Names such as "hindi" are well-formed tags too, but no language has one.
    return new Intl.Locale(tag).language.length <= 3;
  } catch {
    return false;
  }
}

function parseTag(tag: string): Intl.Locale {
  if (isLanguageTag(tag)) return new Intl.Locale(tag);
  throw new UsageError(`"${tag}" is not a language tag; use a BCP 47 tag such as hi, en or ur`);
}

/** The language of a BCP 47 tag: `hi` for `hi-IN`. Parsing is slow, and this is asked for each word of a query. */
export const baseLanguage = memoised(REMEMBERED_TAGS, (tag: string) => parseTag(tag).language);

/** The script that a BCP 47 tag states (`hi-Latn`) or implies (`hi`). */
export function scriptOfLanguage(tag: string): Script | undefined {
  const { script: code } = parseTag(tag).maximize();
  return SCRIPTS.find((script) => FACTS[script].code === code);
}

export function usualLanguage(script: Script): string {
  return FACTS[script].language;
}
