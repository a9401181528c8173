import type { NumberWords } from './number-words.js';

/** The value of normalised words that make one number, such as `दो लाख`, `twenty five` or `1.5 million`. */
export function valueOf(words: readonly string[], language: NumberWords): number | undefined {
  /** The parts so far, largest first: 2,000 and 300 in "two thousand three hundred". */
  const parts: number[] = [];
  for (const word of words) {
    const isDigits = /^\d{1,15}(\.\d+)?$/.test(word);
    let value = isDigits ? Number(word) : language.values.get(word);
    if (value === undefined || (isDigits && parts.length > 0)) return undefined;
    if (value >= 100 && !isDigits) {
      let multiplied = 0;
      while (parts.length > 0 && parts.at(-1)! < value) multiplied += parts.pop()!;
      value = Math.round(value * (multiplied || 1));
    }
    // A part may only fill the zeros of the one before it: "twenty five", but not "five twenty".
    const before = parts.at(-1);
    if (before !== undefined && (before === 0 || before % 10 ** String(value).length !== 0)) return undefined;
    parts.push(value);
  }
  return parts.reduce((total, part) => total + part, 0);
}

/** A value in digits, and in a word if the language has a single one for it. */
export function spellNumber(value: number, language: NumberWords): string[] {
  const word = [...language.values].find(([, other]) => other === value)?.[0];
  return word === undefined ? [String(value)] : [String(value), word];
}

/** Other ways to write digits with an ending: `19th` may be `19वीं` or `19 वीं`, and `1990s` is `1990`. */
export function respellSuffixedNumber(word: string, language: NumberWords): string[] {
  const [, digits, ordinalEnding] = /^(\d{1,15})(?:(st|nd|rd|th|व[ाीे]ं?)|s)$/.exec(word) ?? [];
  if (digits === undefined) return [];
  return ordinalEnding ? [language.ordinal(Number(digits)), digits] : [digits];
}
