import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { highlightsOf, snippetOf } from '../../src/retrieve/highlight.js';
import { lyricsHighlights, lyricsSnippet } from '../../src/retrieve/lyrics/matching-line.js';
import { typedQuery } from '../../src/retrieve/typed-query.js';
import { createAnalyzer } from '../../src/text/analyzers.js';

const SONG = `लता: काग़ज़ की कश्ती में चाँद बिठाया (२)
लहरों ने उसको गीत सुनाया
नदी की बाँहों में रात ढली
काग़ज़ की कश्ती दूर चली`;

const marked = ({ text, highlights }) =>
  highlights.reduceRight(
    (all, [start, end]) => `${all.slice(0, start)}[${all.slice(start, end)}]${all.slice(end)}`,
    text,
  );
const line = (query, song = SONG) => marked(lyricsSnippet(song, { text: query }));

describe('the matching line', () => {
  it.each([
    ['lehron ne usko', '[लहरों] [ने] [उसको] गीत सुनाया'],
    ['nadiki bahon', '[नदी] [की] [बाँहों] में रात ढली'],
    ['geet su', 'लहरों ने उसको [गीत] [सुनाया]'],
    ['raat dhali nadi ki', '[नदी] [की] बाँहों में [रात] [ढली]'],
    ['geet sunaya nadi ki', 'लहरों ने उसको [गीत] [सुनाया] / [नदी] [की] बाँहों में रात ढली'],
    ['lehron ne usko mukesh', '[लहरों] [ने] [उसको] गीत सुनाया'],
    ['kagaz ki', 'लता: [काग़ज़] [की] कश्ती में चाँद बिठाया (२)'],
    ['zzz', 'लता: काग़ज़ की कश्ती में चाँद बिठाया (२)'],
    ['', 'लता: काग़ज़ की कश्ती में चाँद बिठाया (२)'],
  ])('for %j', (query, expected) => expect(line(query)).toBe(expected));

  it('is cut short in a song that is all one line', () => {
    const song = `${'la li lo '.repeat(100)}nadi kinare ${'la li lo '.repeat(100)}`;
    expect(line('नदी किनारे', song)).toMatch(/^…( l[aio]){20,30} \[nadi\] \[kinare\] (l[aio] ){20,30}…$/);
  });

  it('has ordered highlights inside its text, whatever the song and the query', () => {
    const text = fc.array(
      fc.oneof(fc.constantFrom('दिल ', 'dil', ' mera', '\n', 'a: '), fc.string({ unit: 'binary' })),
    );
    fc.assert(
      fc.property(text, text, (song, query) => {
        const snippet = lyricsSnippet(song.join(''), { text: query.join('') });
        const bounds = [0, ...snippet.highlights.flat(), snippet.text.length];
        expect(bounds).toEqual(bounds.toSorted((a, b) => a - b));
        expect(snippet.text).not.toContain('\n');
      }),
    );
  });
});

it('highlights a phrase each time it is sung, but not its words elsewhere', () => {
  const lines = marked({ text: SONG, highlights: lyricsHighlights(SONG, { text: 'kagaz ki kashti' }) }).split(
    '\n',
  );
  expect(lines.map((each) => each.match(/\[.*\]/)?.[0])).toEqual([
    '[काग़ज़] [की] [कश्ती]',
    undefined,
    undefined,
    '[काग़ज़] [की] [कश्ती]',
  ]);
});

it.each([
  ['lyrics', 'nadi', '[नदी]', [6, 9]],
  ['text', 'boat', '[boats] नदी', [0, 5]],
])('highlights as the %s profile matches', (profile, typed, snippet, highlight) => {
  const analyzer = createAnalyzer('en', profile);
  const query = typedQuery(typed, analyzer);
  expect(marked(snippetOf('boats\nनदी', query, analyzer))).toBe(snippet);
  expect(highlightsOf('boats\nनदी', query, analyzer)).toEqual([highlight]);
});
