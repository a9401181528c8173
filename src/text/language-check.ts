import { scriptOf, scriptOfLanguage } from './script.js';

const SAMPLE_CHARACTERS = 20_000;
const FEWEST_LETTERS = 10;
/** Real Hindi holds English words, so only text that is mostly in another script is doubted. */
const LOWEST_SHARE = 0.25;

/** The first two UTF-8 bytes of an Indic letter, or both of an Arabic one, shown as Windows-1252. */
const MOJIBAKE = /à[¤-·]|[ØÙÚÛ][\u0080-¿\u0152-\u2122]/g;
/** The keys that type के, है, में, की, का, को, से, ने, और, पर, कि, भी, नहीं, हैं, था and एक in Kruti Dev and its kin. */
const LEGACY_FONT_WORDS = /(?<!\S)(ds|gSA?|esa|dh|dk|dks|ls|us|vkSj|ij|fd|Hkh|ugha|gSaA?|FkkA?|,d)(?!\S)/g;

/** Why a sample of text does not look like its declared language; undefined if it does, or is too short to tell. */
export function languageWarning(sampleText: string, language: string): string | undefined {
  const sample = sampleText.slice(0, SAMPLE_CHARACTERS);
  const count = (pattern: RegExp): number => sample.match(pattern)?.length ?? 0;
  const letters = count(/[\p{L}\p{M}]/gu);
  if (count(MOJIBAKE) > Math.max(2, letters / 10)) {
    return 'the text looks like UTF-8 that was once read as Windows-1252 (à¤ for Devanagari); export it again as UTF-8';
  }
  const expected = scriptOfLanguage(language);
  if (!expected) return undefined;
  if (expected !== 'Latin' && count(/\?{2,}/g) > Math.max(2, letters)) {
    return 'the text is mostly question marks, so its letters were lost when it was saved; export it again as UTF-8';
  }
  const inScript = count(new RegExp(`\\p{Script=${expected}}`, 'gu'));
  if (letters < FEWEST_LETTERS || inScript >= LOWEST_SHARE * letters) return undefined;
  const legacyWords = new Set(sample.match(LEGACY_FONT_WORDS));
  if (legacyWords.size >= 2 && count(LEGACY_FONT_WORDS) > count(/\S+/g) / 20) {
    return 'the text looks like Hindi typed in a legacy font such as Kruti Dev; convert it to Unicode first';
  }
  const found = scriptOf(sample);
  const actual = found === undefined || found === expected ? 'another' : found;
  return `the text is mostly in ${actual} script, but ${language} is written in ${expected}; check the language`;
}
