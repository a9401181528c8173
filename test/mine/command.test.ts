import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { folderWith } from '../support/files.js';
import { ROOT, setu } from '../support/setu.js';

/** Model-written. The two languages share some of these words, and translate the others. */
const SUBJECTS = [
  ['मंत्री', 'وزیر'],
  ['किसान', 'کسان'],
  ['अध्यापक', 'استاد'],
  ['लड़का', 'لڑکا'],
];
const PLACES = [
  ['विद्यालय', 'اسکول'],
  ['बाज़ार', 'بازار'],
  ['पुस्तकालय', 'لائبریری'],
  ['लाहौर', 'لاہور'],
  ['मकान', 'مکان'],
];
const side = (language) =>
  SUBJECTS.flatMap((who) =>
    PLACES.map((where) => `${who[language]} ${where[language]} ${['गया', 'گیا'][language]}`),
  );
const lines = (...all) => `${all.join('\n')}\n`;

const FILES = {
  'news.hi.txt': lines(...side(0)),
  'news.ur.txt': lines(...side(1)),
  'documents.ur.tsv': lines(
    'd1\tوزیر نے نیا قانون بنایا',
    'd2\tلائبریری میں بہت کتابیں ہیں',
    'd3\tبالاکان ایک چھوٹا شہر ہے',
  ),
  // The third is in no sentence of the parallel text, so only the transliterator can find it.
  'topics.hi.tsv': lines('1\tमंत्री', '2\tपुस्तकालय', '3\tबालाकान'),
  'topics.ur.tsv': lines('1\tوزیر', '2\tلائبریری', '3\tبالاکان'),
  'qrels.txt': lines('1 0 d1 1', '2 0 d2 1', '3 0 d3 1'),
};

function mine(call, files = {}) {
  const cwd = folderWith({ ...FILES, ...files });
  const result = setu(['mine', ...call.split(' '), '--out', 'out.tsv'], { cwd });
  const out = join(cwd, 'out.tsv');
  return { ...result, written: existsSync(out) ? readFileSync(out, 'utf8') : undefined };
}

it("runs the docs' commands, from parallel text to a scored Hindi→Urdu run", () => {
  const page = readFileSync(join(ROOT, 'docs/new-languages.md'), 'utf8');
  const cwd = folderWith(FILES);
  const printed = {};
  for (const [, call] of page.matchAll(/^setu (.*)$/gm)) {
    const { status, stdout, stderr } = setu(call.split(' '), { cwd });
    expect(status, `${call}\n${stderr}`).toBe(0);
    printed[call.split(' ')[0]] = stdout;
  }
  expect(printed.eval).toMatch(/^map\s+all\s+1\.0000$/m);
  expect(printed.compare).toContain('100');
  const pairs = readFileSync(join(cwd, 'pairs.tsv'), 'utf8');
  expect(pairs).toContain('किसान\tکسان\t5\n');
  expect(pairs).not.toContain('मंत्री');
}, 120_000);

it('mines the same sorted table from TMX as from two files', () => {
  const units = side(0).map(
    (hindi, line) =>
      `<tu><tuv xml:lang="ur"><seg>${side(1)[line]}</seg></tuv><tuv xml:lang="hi"><seg>${hindi}</seg></tuv></tu>`,
  );
  const plain = mine('translations news.hi.txt news.ur.txt --from hi --to ur');
  const tmx = mine('translations news.tmx --from hi --to ur', {
    'news.tmx': `<tmx><body>${units.join('')}</body></tmx>`,
  });
  expect(plain.written).toMatch(/^अध्यापक\tاستاد\t0\.83\n/);
  expect(tmx).toEqual(plain);
});

it("takes the user's equivalences in place of the bundled ones", () => {
  const files = { 'mine.tsv': lines('म\tم\t0', 'क\tک\t0', 'ा\tا\t0', 'न\tن\t0') };
  const { written } = mine('rules news.hi.txt news.ur.txt --from hi --to ur --equivalences mine.tsv', files);
  expect(written).toBe('मकान\tمکان\t4\n');
});

it.each([
  ['soundex news.hi.txt short.txt --from hi --to ur', 1, 'has 20 and short.txt has 1'],
  ['soundex news.hi.txt news.ur.txt --from hi --to en', 2, 'use unsupervised'],
  ['rules news.hi.txt news.ur.txt --from hi --to ta', 2, '--equivalences'],
  ['rules news.hi.txt news.ur.txt --from hi --to ur --threshold low', 2, 'Expected a number'],
])('refuses %s', (call, status, message) => {
  const result = mine(call, { 'short.txt': 'وزیر\n' });
  expect(result).toMatchObject({ status, written: undefined, stderr: expect.stringContaining(message) });
});
