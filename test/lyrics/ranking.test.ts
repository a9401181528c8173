import fc from 'fast-check';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { sum } from '../../src/collections.js';
import { compareHits } from '../../src/formats/hit-order.js';
import { readQrels } from '../../src/formats/qrels.js';
import { readTopics } from '../../src/formats/topics.js';
import { rankAll } from '../../src/retrieve/batch.js';
import { buildIndex } from '../../src/retrieve/build.js';
import { openIndex } from '../../src/retrieve/open.js';
import { typedQuery } from '../../src/retrieve/typed-query.js';
import { engineWith, newFolder } from '../retrieve/support.js';
import { folderWith } from '../support/files.js';
import { ROOT } from '../support/setu.js';

const LYRICS = { language: 'hi', profile: 'lyrics' };

/** Model-written. Most have a rival that shares their words. */
const SONGS = [
  { id: 'boat', text: 'लता: काग़ज़ की कश्ती में चाँद बिठाया (२)\nरफ़ी: लहरों ने उसको गीत सुनाया -२' },
  { id: 'boat-rival', text: 'चाँद की बातें काग़ज़ में\nकश्ती कश्ती चाँद चाँद\nकिसने बिठाया किसने सुनाया' },
  {
    id: 'lamp',
    text: 'deepak jalta raha raat bhar x2\nkhidki pe thehri rahi ek nazar\njhumka gira seedhiyon par',
  },
  {
    id: 'lamp-rival',
    text: 'raat dhali to subah hui\ndeepak jalta raha raat bhar\nphir bhi na aayi koi khabar',
  },
  { id: 'itrans', text: 'terii aa.Nkho.n meM baadal ghire\nbuu.Nd buu.Nd ham bhiigate phire' },
  { id: 'accents', text: 'pīpal kī chāṁv meṁ dopaharī soī\nkoyal ne cupke se mālā piroī' },
  { id: 'rain-asha', text: 'barkha aayi re angna', fields: { film: 'Mitti Ka Ghar', singer: 'Asha Bhosle' } },
  { id: 'rain-geeta', text: 'barkha aayi re angna', fields: { film: 'सुनहरी शाम', singer: 'गीता दत्त' } },
  { id: 'titled', title: 'Musafirnama', text: 'रास्ते पूछते हैं मेरा नाम' },
];

const rank = (engine, text, options) => engine.rank(typedQuery(text, engine.analyzer), options);

describe.each(['embedded', 'lunr'])('lyrics on the %s engine', (name) => {
  let engine;
  beforeAll(async () => {
    const folder = newFolder();
    await buildIndex(SONGS, folder, { ...LYRICS, engine: name });
    engine = await openIndex(folder);
    return () => engine.close();
  });

  it.each([
    ['Roman for Devanagari', 'kagaz ki kashti mein chand', 'boat'],
    ['Devanagari for Roman', 'खिड़की पे ठहरी रही', 'lamp'],
    ['mixed scripts', 'kagaz की कश्ती mein', 'boat'],
    ['joined words', 'kagazki kashtimein', 'boat'],
    ['split words', 'do pahari soi', 'accents'],
    ['vowel length', 'kaagaaz kee kashtee', 'boat'],
    ['typos', 'kagz ki ksahti me chamd', 'boat'],
    ['words out of order', 'chand bithaya kagaz ki kashti', 'boat'],
    ['a line run on past a repeat mark and a singer tag', 'bithaya lehron ne', 'boat'],
    ['a singer added', 'barkha aayi re geeta dutt', 'rain-geeta'],
    ['a film added in front', 'मिट्टी का घर barkha aayi', 'rain-asha'],
    ['a name that no song has', 'kagaz ki kashti mohammed aziz', 'boat'],
    ['a title', 'मुसाफ़िरनामा', 'titled'],
    ['a song in ITRANS', 'तेरी आँखों में बादल', 'itrans'],
    ['a query in ITRANS', 'kAGaz kii kashtii meM chaa.Nd', 'boat'],
    ['a song with accents', 'koyal ne chupke se', 'accents'],
    ['a query with accents', 'khiṛkī pe ṭhahrī', 'lamp'],
    ['an opening before the same line further down', 'deepak jalta raha', 'lamp'],
    ['a line from the middle', 'phir bhi na aayi', 'lamp-rival'],
    ['one short word from the middle', 'gira', 'lamp'],
    ['query syntax', 'kagaz^2 -ki +kashti* ~', 'boat'],
  ])('finds %s', async (_, text, id) => {
    expect((await rank(engine, text))[0].id).toBe(id);
  });

  it.each([
    ['kagaz ki kashti mein', 'boat'],
    ['पीपल की छाँव', 'accents'],
  ])('has the song first at every keystroke of %s', async (text, id) => {
    for (let typed = 1; typed <= text.length; typed++) {
      expect((await rank(engine, text.slice(0, typed)))[0].id, text.slice(0, typed)).toBe(id);
    }
  });

  it('does not take a singer tag for a word of the song', async () => {
    expect((await rank(engine, 'रफ़ी')).map(({ id }) => id)).not.toContain('boat');
  });

  it('finds nothing for a query without words', async () => {
    for (const text of ['', '?! 😀']) expect(await rank(engine, text)).toEqual([]);
  });

  it('can count an opening like any other line', async () => {
    const gap = async (each) => {
      const [first, second] = await rank(each, 'deepak jalta raha');
      return first.score - second.score;
    };
    expect(await gap(engine.withoutOpenings())).toBeLessThan((await gap(engine)) / 10);
  });

  it("obeys the caller's ranker, and refuses a wrong depth", async () => {
    const [usual] = await rank(engine, 'kagaz ki kashti');
    expect(await rank(engine, 'kagaz ki kashti', { ranker: 'bm25', depth: 1 })).toEqual([usual]);
    expect((await rank(engine, 'kagaz ki kashti', { ranker: 'cosine' }))[0].score).not.toBe(usual.score);
    await expect(rank(engine, 'kagaz', { depth: 0 })).rejects.toThrow('depth');
  });

  it('ranks a batch as it ranks one query', async () => {
    const run = await rankAll(engine, new Map([['1', typedQuery('raat bhar', engine.analyzer)]]));
    expect(run.get('1')).toEqual(await rank(engine, 'raat bhar'));
  });
});

it('orders and explains every hit, whether it was aligned or not', async () => {
  const word = fc.constantFrom('dil', 'दिल', 'mera', 'tera', 'raat', 'chand', '\n');
  const line = fc.array(word, { minLength: 2, maxLength: 8 }).map((words) => `${words.join(' ')} re`);
  const songs = fc.sample(line, 80).map((text, index) => ({ id: `song-${index}`, text }));
  const engine = await engineWith(songs, LYRICS);
  const query = typedQuery('mera dil re', engine.analyzer);
  const hits = await engine.rank(query);
  expect(hits).toHaveLength(80);
  expect(hits).toEqual(hits.toSorted(compareHits));
  expect(await engine.rank(query, { depth: 3 })).toEqual(hits.slice(0, 3));
  for (const { id, score } of hits) {
    const clauses = await engine.explain(query, id);
    expect(clauses).toHaveLength(query.clauses.length);
    expect(sum(clauses.map((clause) => clause.score))).toBeCloseTo(score, 9);
  }
});

it('copes with a huge song and a huge query', async () => {
  const text = `${'la li lo '.repeat(20_000)}${'x'.repeat(10_000)} nadi kinare`;
  const engine = await engineWith([{ id: 'long', text }], LYRICS);
  for (const query of ['nadi kinare', 'li lo '.repeat(3000)])
    expect(await rank(engine, query)).toHaveLength(1);
});

it('takes songs from CSV, SGML and text files together', async () => {
  const folder = folderWith({
    'songs.csv': 'id,title,singer,lyrics\ncsv,Savera,Hemant,"ओस की बूँदें\nघास पे सोईं"\n',
    'songs.sgml': '<DOC><DOCNO>sgml</DOCNO><TEXT>patang udi aasman mein</TEXT></DOC>',
    'plain.txt': 'मेले में खो गई चूड़ी',
  });
  const engine = await engineWith([folder], LYRICS);
  const first = async (text) => (await rank(engine, text))[0].id;
  expect(await first('हेमंत')).toBe('csv');
  expect(await first('पतंग उड़ी')).toBe('sgml');
  expect(await first('mele me kho gayi')).toMatch(/^plain/);
});

it('puts a right song first for every sample query', async () => {
  const engine = await engineWith([join(ROOT, 'corpora/songs')], LYRICS);
  const qrels = await readQrels(join(ROOT, 'qrels/songs.txt'));
  for (const { id, title } of await readTopics(join(ROOT, 'queries/songs.tsv'))) {
    const [best] = await rank(engine, title);
    expect(qrels.get(id).get(best.id), title).toBeGreaterThan(0);
  }
});
