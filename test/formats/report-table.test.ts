import { expect, it } from 'vitest';
import { decodeEntities, escapeHtml } from '../../src/formats/markup.js';
import { formatTable } from '../../src/formats/report-table.js';

const table = {
  header: ['Run', '%'],
  rows: [
    ['a|b_c & <d>', '-1.5'],
    ['[x]\ny', '100'],
  ],
};

it('sets text to the left and figures to the right', () => {
  expect(formatTable(table, 'text')).toBe('Run             %\na|b_c & <d>  -1.5\n[x] y         100');
});

it('escapes Markdown', () => {
  expect(formatTable(table, 'markdown').split('\n')).toEqual([
    '| Run            |    % |',
    '| -------------- | ---: |',
    '| a\\|b_c \\& \\<d> | -1.5 |',
    '| \\[x\\] y        |  100 |',
  ]);
});

it('escapes LaTeX', () => {
  expect(formatTable(table, 'latex').replace(/ +/g, ' ')).toBe(String.raw`\begin{tabular}{lr}
\hline
Run & \% \\
\hline
a\textbar{}b\_c \& \textless{}d\textgreater{} & -1.5 \\
{[}x] y & 100 \\
\hline
\end{tabular}`);
});

it('keeps text in CSV from becoming a formula, and numbers as numbers', () => {
  const header = ['=1+1', '@cmd', '-2+3', ' +x', '-0.25', 'a,"b"', 'a;=b'];
  expect(formatTable({ header, rows: [] }, 'csv')).toBe(`'=1+1,'@cmd,'-2+3,' +x,-0.25,"a,""b""","a;=b"`);
});

it('escapes HTML, and decodes only whole entities', () => {
  expect(escapeHtml(`<a b="c" d='e'>&क`)).toBe('&lt;a b=&quot;c&quot; d=&apos;e&apos;&gt;&amp;क');
  expect(decodeEntities('&#2325;&#x915;&eacute;&amp;lt; AT&T ?a&copy=1')).toBe('ककé&lt; AT&T ?a&copy=1');
});
