import { BENGALI } from './bengali.js';
import { ENGLISH } from './english.js';
import { GUJARATI } from './gujarati.js';
import { HINDI } from './hindi.js';
import { KANNADA } from './kannada.js';
import { MALAYALAM } from './malayalam.js';
import { MARATHI } from './marathi.js';
import { ORIYA } from './oriya.js';
import { PERSIAN } from './persian.js';
import { PUNJABI } from './punjabi.js';
import { type LanguageRules, PLAIN } from './rules.js';
import { TAMIL } from './tamil.js';
import { TELUGU } from './telugu.js';
import { URDU } from './urdu.js';

const RULES = new Map<string, LanguageRules>([
  ['bn', BENGALI],
  ['en', ENGLISH],
  ['fa', PERSIAN],
  ['gu', GUJARATI],
  ['hi', HINDI],
  ['kn', KANNADA],
  ['ml', MALAYALAM],
  ['mr', MARATHI],
  ['or', ORIYA],
  ['pa', PUNJABI],
  ['ta', TAMIL],
  ['te', TELUGU],
  ['ur', URDU],
]);

/** The rules of a language, given as the first part of its tag. */
export function rulesFor(language: string): LanguageRules {
  return RULES.get(language) ?? PLAIN;
}
