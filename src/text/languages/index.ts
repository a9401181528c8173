import { ENGLISH } from './english.js';
import { HINDI } from './hindi.js';
import { type LanguageRules, PLAIN } from './rules.js';

const RULES = new Map<string, LanguageRules>([
  ['en', ENGLISH],
  ['hi', HINDI],
]);

/** The rules of a language, given as the first part of its tag. */
export function rulesFor(language: string): LanguageRules {
  return RULES.get(language) ?? PLAIN;
}
