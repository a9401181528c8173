import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './setu.js';

const names = readFileSync(join(ROOT, 'queries/names.tsv'), 'utf8');
const rows = names
  .trim()
  .split('\n')
  .slice(1)
  .map((line) => line.split('\t'));
const [hindi, english] = [0, 1].map((side) => rows.map((row) => `${row[side]}\n`).join(''));
const run = (first, second) => `1 Q0 ${first} 1 2 tag\n1 Q0 ${second} 2 1 tag\n`;

/** Small stand-ins for the user's own files, by the names that the docs give them. */
export const EXAMPLE_FILES = {
  'names.tsv': names,
  'pairs.tsv': names,
  'mine.tsv': names,
  'words.txt': english,
  'english.txt': `${english}rama\nrama\nrama\n`,
  'hindi.txt': hindi,
  'hindi-words.txt': hindi,
  'persian-names.tsv': 'لندن\tlondon\nبرلین\tberlin\nسیدنی\tsydney\nتهران\ttehran\n',
  'story.txt': 'یہ گھر ہے۔\n',
  'te-en.rules': 'ర → r\nమ → m\nఅ → a, ε\nఆ → a, aa\n',
  'qrels.txt': '1 0 a 1\n',
  'english.run': run('a', 'b'),
  'hindi.run': run('b', 'a'),
  'runs/other.run': run('b', 'c'),
};
