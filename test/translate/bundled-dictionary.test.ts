import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { resourcePath } from '../../src/resources.js';

const HINDI = /^[\u0900-\u0963]+([ -][\u0900-\u0963]+)*$/;
const ENGLISH = /^[a-z0-9]+([ '-]{1,2}[a-z0-9]+)*'?$/;

describe.each([
  ['hi-en', HINDI, ENGLISH, 12_000],
  ['en-hi', ENGLISH, HINDI, 10_000],
  ['phrases', HINDI, ENGLISH, 1500],
  ['names', HINDI, ENGLISH, 500],
])('%s.tsv', (name, headwordScript, senseScript, fewestEntries) => {
  const text = readFileSync(resourcePath(`dictionary/${name}.tsv`), 'utf8');
  const rows = text
    .trimEnd()
    .split('\n')
    .map((line) => line.split('\t'));

  it('is large enough, in NFC, and has two columns', () => {
    expect(rows.length).toBeGreaterThanOrEqual(fewestEntries);
    expect(text === text.normalize('NFC') && text.endsWith('\n')).toBe(true);
    expect(rows.filter((row) => row.length !== 2)).toEqual([]);
  });

  it('is sorted, with no headword twice', () => {
    expect(rows.filter(([headword], index) => index > 0 && headword <= rows[index - 1][0])).toEqual([]);
  });

  it('has each column in its own script, and no empty or repeated sense', () => {
    const isSound = ([headword, field]) => {
      const senses = field.split('|');
      return (
        headwordScript.test(headword) &&
        senses.every((sense) => senseScript.test(sense)) &&
        new Set(senses).size === senses.length
      );
    };
    expect(rows.filter((row) => !isSound(row))).toEqual([]);
  });
});

it('has a learnt table of a Hindi word, an English word and a weight on each line', () => {
  const lines = readFileSync(resourcePath('tables/hi-en.tsv'), 'utf8').split(/(?<=\n)/);
  expect(lines.length).toBeGreaterThan(10_000);
  expect(
    lines.filter(
      (line) =>
        !/^[^\t|]*\p{Script=Devanagari}[^\t|]*\t[^\t|]*\p{Script=Latin}[^\t|]*\t(0\.\d+|1)\n$/u.test(line),
    ),
  ).toEqual([]);
});
