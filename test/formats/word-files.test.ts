import { describe, expect, it } from 'vitest';
import { collect } from '../../src/collections.js';
import { readNewsNames } from '../../src/formats/news-xml.js';
import { readPairs } from '../../src/formats/pairs.js';
import { readParallel } from '../../src/formats/parallel.js';
import { readWordCounts } from '../../src/formats/word-list.js';
import { fileWith } from '../support/files.js';
import { ENGLISH_TO_HINDI, HINDI_TO_ENGLISH, listener, readsEveryVariant } from './variants.js';

const NEWS = `<?xml version="1.0" encoding="UTF-8"?>
<TransliterationCorpus>
<Name ID="10"><SourceName>NEEM (GALI)</SourceName>
<TargetName ID="2">नीमगली</TargetName><TargetName ID="1">नीम गली</TargetName></Name>
</TransliterationCorpus>\n`;

describe('word pairs', () => {
  const read = (path, options) => collect(readPairs(path, ENGLISH_TO_HINDI, options));
  const pairs = (count) => [
    { source: 'neem', target: 'नीम', count },
    { source: 'gali', target: 'गली', count: 1 },
  ];

  readsEveryVariant("Dakshina's form", 'नीम\tneem\t3\nगली\tGali\t1\n', read, pairs(3));
  readsEveryVariant("Aksharantar's CSV", 'neem,नीम\ngali,गली\n', read, pairs(1));
  readsEveryVariant(
    "Aksharantar's JSON Lines",
    `{"unique_identifier": "h1", "native word": "नीम", "english word": "neem", "source": "Wikidata", "score": -0.2}
{"unique_identifier": "h2", "native word": "गली", "english word": "gali", "source": "Wikidata", "score": null}\n`,
    read,
    pairs(1),
  );
  readsEveryVariant('NEWS XML', NEWS, read, pairs(1));

  it('counts the names that cannot be split', async () => {
    const options = listener();
    await read(fileWith('names.xml', NEWS), options);
    expect(options.warnings).toEqual([
      expect.stringMatching(/skipped 1 pair whose sides differ.*names.xml:3\)/),
    ]);
  });

  it('warns of a count whose point may mark thousands', async () => {
    const options = listener();
    await read(fileWith('pairs', 'नीम;neem;1.200\nगली;gali;2.300'), options);
    expect(options.warnings).toEqual([expect.stringMatching(/:1: the count 1.200 is read as a fraction/)]);
  });

  it('turns presentation forms into letters', async () => {
    const path = fileWith('pairs', 'dil\t\ufea9\ufedd');
    expect(await collect(readPairs(path, { from: 'fa', to: 'en' }))).toEqual([
      { source: 'دل', target: 'dil', count: 1 },
    ]);
  });

  it('gives NEWS names whole, with their targets by rank', async () => {
    expect(await collect(readNewsNames(fileWith('names.xml', NEWS)))).toEqual([
      { id: 10, source: 'NEEM (GALI)', targets: ['नीम गली', 'नीमगली'], line: 3 },
    ]);
  });

  it('refuses XML that is cut short, and a count that is no number', async () => {
    await expect(read(fileWith('names.xml', NEWS.slice(0, -40)))).rejects.toThrow(/:4: the file ends before/);
    await expect(read(fileWith('pairs', 'नीम\tneem\t3\nगली\tgali\tx'))).rejects.toThrow(/:2: the count "x"/);
  });
});

describe('word lists', () => {
  const counts = new Map([
    ['नदी', 1200],
    ['café', 3],
  ]);
  readsEveryVariant(
    'a frequency list',
    'Form\tFrequency\n\n# A comment\nनदी\t1,200\nCafé\t1\ncafé\t2\n',
    readWordCounts,
    counts,
  );
  readsEveryVariant('the output of uniq -c', '   1200 नदी\n      3 café\n', readWordCounts, counts);
  readsEveryVariant(
    'ranks, words and counts',
    '1;नदी;1200;a noun\n2;café;3;a loan\n',
    readWordCounts,
    counts,
  );
  readsEveryVariant(
    'plain text',
    'नदी, नदी। In 2010\nthe Café\n',
    readWordCounts,
    new Map(Object.entries({ नदी: 2, in: 1, 2010: 1, the: 1, café: 1 })),
  );
});

describe('parallel text', () => {
  const read = (paths, options) => collect(readParallel(paths, HINDI_TO_ENGLISH, options));
  const pairs = [
    { source: 'नदी बहती है।', target: 'The river flows.' },
    { source: 'चाय और दूध', target: 'Tea & milk' },
  ];
  const hindi = () => fileWith('hindi', 'नदी बहती है।\nअकेला\nचाय और दूध\n\n\n');
  const english = () => fileWith('english', 'The river flows.\n\nTea & milk');

  it('pairs lines, and counts those that one side lacks', async () => {
    const options = listener();
    expect(await read([hindi(), english()], options)).toEqual(pairs);
    expect(options.warnings).toEqual([expect.stringMatching(/skipped 1 line .*english:2\)/)]);
  });

  it('turns two files round by their scripts', async () => {
    expect(await read([english(), hindi()])).toEqual(pairs);
  });

  it('gives both counts when the files differ in length', async () => {
    await expect(read([fileWith('a', 'एक\nदो\nतीन\n'), fileWith('b', 'one\ntwo\n')])).rejects.toThrow(
      /a has 3 and .*b has 2/,
    );
  });

  const tmx = `<tmx><body>
<tu><tuv xml:lang="en-GB"><seg>The <bpt>&lt;b></bpt><hi>river</hi> flows.</seg></tuv><tuv xml:lang="HI"><seg>नदी बहती है।</seg></tuv></tu>
<tu><tuv xml:lang="en"><seg>Alone</seg></tuv></tu>
<tu><tuv lang="hi"><seg><![CDATA[चाय और दूध]]></seg></tuv><tuv lang="en"><seg>Tea &amp; milk</seg></tuv></tu>
</body></tmx>\n`;
  readsEveryVariant('TMX', tmx, (path) => read([path]), pairs);

  it("names a TMX file's languages when they are not those asked for", async () => {
    await expect(collect(readParallel([fileWith('tmx', tmx)], { from: 'te', to: 'en' }))).rejects.toThrow(
      /are en-gb, hi, en/,
    );
  });
});
