import { describe, expect, it } from 'vitest';
import { readTopics } from '../../src/formats/topics.js';
import { fileWith } from '../support/files.js';
import { listener, readsEveryVariant } from './variants.js';

const read = (text, options) => readTopics(fileWith('topics', text), options);
const TOPICS = [
  { id: '07', title: 'गंगा की सफ़ाई', desc: 'café, tea & R&D' },
  { id: '8', title: 'monsoon < 2010', desc: 'rain' },
];

describe('topics', () => {
  readsEveryVariant(
    'FIRE topics with a missing </top> and a title over two lines',
    `<topics>\n<top lang='hi'>\n<num>07</num>\n<title>गंगा की\nसफ़ाई</title>\n<desc>café, tea &amp; R&D</desc>
<TOP lang="en">\n<NUM>8</NUM><TITLE>monsoon < 2010</TITLE><DESC>rain</DESC></TOP>\n</topics>\n`,
    readTopics,
    [
      { ...TOPICS[0], language: 'hi' },
      { ...TOPICS[1], language: 'en' },
    ],
  );
  readsEveryVariant('TSV', '07\tगंगा की सफ़ाई\tcafé, tea & R&D\n8\tmonsoon < 2010\train\n', readTopics, TOPICS);
  readsEveryVariant(
    'CSV with a title and a header',
    'My topics\nDescription,Query ID,QUERY\n"café, tea & R&D",07,गंगा की सफ़ाई\nrain,8,monsoon < 2010\n',
    readTopics,
    TOPICS,
  );
  readsEveryVariant(
    'JSON Lines',
    '# Exported\n{"_id":"07","text":"गंगा की सफ़ाई","desc":"cafe\\u0301, tea & R&D"}\n{"qid":8,"Title":"monsoon < 2010","description":"rain"}\n',
    readTopics,
    TOPICS,
  );

  it("reads TREC's unclosed fields without their labels", async () => {
    const text = `<top>\n<head> Tipster\n<num> Number: 301\n<dom> Domain: Trade\n<title> Topic: Tea exports\n
<desc> Description:\nWho buys\nAssam tea?\n\n<narr> Narrative:\nPrices count.\n<con> Concept(s): tea\n</top>`;
    expect(await read(text)).toEqual([
      { id: '301', title: 'Tea exports', desc: 'Who buys Assam tea?', narr: 'Prices count.' },
    ]);
  });

  it("reads the Web track's and CLEF's markup", async () => {
    expect(
      await read(
        '<topic number="1"><query>tea</query></topic><top><num>2</num><EN-title>rice</EN-title></top>',
      ),
    ).toEqual([
      { id: '1', title: 'tea' },
      { id: '2', title: 'rice' },
    ]);
  });

  it('counts a topic without text', async () => {
    const options = listener();
    expect(await read('1\ttea\n2\t\n3\trice', options)).toHaveLength(2);
    expect(options.warnings).toEqual([expect.stringMatching(/skipped 1 topic .*:2\)/)]);
  });

  it.each([
    ['1\ttea\n1\trice', /:2: topic 1 is also on line 1/],
    ['<top>\n<num>1</num><title>a</title></top>\n<top><title>b</title></top>', /:3: this topic has no id/],
    ['id,title\n1,tea, rice', /:2: more cells than the header/],
    ['just some words', /holds no topics/],
  ])('refuses %j', async (text, message) => {
    await expect(read(text)).rejects.toThrow(message);
  });
});
