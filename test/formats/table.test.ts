import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { collect } from '../../src/collections.js';
import { readJsonLines } from '../../src/formats/json-lines.js';
import { parseCount, parseDecimal } from '../../src/formats/numbers.js';
import { readTable } from '../../src/formats/table.js';
import { fileWith } from '../support/files.js';
import { listener } from './variants.js';

const partsOf = (text, options) => collect(readTable(fileWith('table', text), options));
const rowsOf = async (text) => (await partsOf(text)).flatMap(({ rows }) => rows);
const cellsOf = async (text) => (await rowsOf(text)).map(({ cells }) => cells.join('|'));

describe('tables', () => {
  it.each([
    ['tabs, with commas in the text', 'a, b\tc\nd, e\tf', ['a, b|c', 'd, e|f']],
    ['semicolons, with decimal commas', 'a;0,5\nb;1,5', ['a|0,5', 'b|1,5']],
    ['commas, with semicolons in quotes', '"a;b;c",d\n "e;f;g" , h', ['a;b;c|d', 'e;f;g|h']],
    ["Excel's sep= line", 'sep=;\na,b,c;d', ['a,b,c|d']],
    ['comments and empty rows', '# a, b\n#note\n,,\n#tag,1\nc,2', ['#tag|1', 'c|2']],
    ['doubled quotes', '1,"say ""ji"""', ['1|say "ji"']],
    [
      'bare quotes in TSV',
      '1\t"Sholay" songs\n2\t"open\n3\t12" disc\n4\t"last',
      ['1|"Sholay" songs', '2|"open', '3|12" disc', '4|"last'],
    ],
    ['bare quotes that would pair up across TSV rows', '1\t"open\n2\tshut"', ['1|"open', '2|shut"']],
    ['a quoted cell of several lines in TSV', '1\t"one\n\n# two"\n2\tthree', ['1|one\n\n# two', '2|three']],
  ])('reads %s', async (_, text, expected) => {
    expect(await cellsOf(text)).toEqual(expected);
  });

  it('gives each row the line where it begins', async () => {
    expect((await rowsOf('\n1,"a\nb"\n\n2,c')).map(({ line }) => line)).toEqual([2, 5]);
  });

  it('names the line of a CSV quote that never closes', async () => {
    await expect(rowsOf('1,a\n2,"b\n3,c')).rejects.toThrow(/:2: a quote opens here/);
  });

  it('finds a header in any case and order, and reports the title above it', async () => {
    const options = { ...listener(), names: { id: ['docid'], text: ['text'] } };
    const [part] = await partsOf('Songs of 1975\n\nTEXT,Doc ID\nhello,7', options);
    expect(part).toEqual({
      header: ['TEXT', 'Doc ID'],
      columns: { id: 1, text: 0 },
      rows: [{ cells: ['hello', '7'], line: 4 }],
    });
    expect(options.warnings).toEqual([expect.stringMatching(/skipped 1 line above the header .*:1\)/)]);
  });

  it('reads back any cells that were quoted as RFC 4180 says', async () => {
    const cell = fc.string({ unit: fc.constantFrom(...'aक ",;\t\n#') }).map((text) => `x${text}x`);
    const rows = fc.array(fc.array(cell, { minLength: 3, maxLength: 3 }), { minLength: 1 });
    await fc.assert(
      fc.asyncProperty(rows, fc.constantFrom(',', ';', '\t'), async (table, delimiter) => {
        const text = table
          .map((row) => row.map((value) => `"${value.replaceAll('"', '""')}"`).join(delimiter))
          .join('\n');
        expect((await rowsOf(text)).map(({ cells }) => cells)).toEqual(table);
      }),
      { numRuns: 300 },
    );
  });
});

describe('JSON Lines', () => {
  const read = (text) => collect(readJsonLines(fileWith('records', text)));

  it('reads one object per line, or one array', async () => {
    expect(await read('{"a":1}\n\n{"a":2}')).toEqual([
      { record: { a: 1 }, line: 1 },
      { record: { a: 2 }, line: 3 },
    ]);
    expect(await read('[\n{"a":1},\n{"a":2}\n]')).toHaveLength(2);
  });

  it('names the line of what is not a JSON object', async () => {
    await expect(read('{"a":1}\n{"a":')).rejects.toThrow(/:2: not valid JSON/);
    await expect(read('{"a":1}\n7')).rejects.toThrow(/:2: expected a JSON object/);
  });
});

it('reads numbers as people write them', () => {
  expect(['0,5', '-1.5e2', '.5', '0x10', '', 'NaN', '1e999'].map(parseDecimal)).toEqual([
    0.5,
    -150,
    0.5,
    ...Array(4),
  ]);
  expect(['1,234', '1,00,000', '1.234.567', '0,125', '2.500', '-1'].map(parseCount)).toEqual([
    1234,
    100_000,
    1_234_567,
    0.125,
    2.5,
    undefined,
  ]);
});
