import { describe, expect, it } from 'vitest';
import { idsFound, searcherOn } from '../support/indexes.js';

const ENGLISH = {
  reddy: 'YSR Reddy spoke',
  otherReddy: 'Reddy spoke',
  dhoni: 'M.S. Dhoni batted',
  otherDhoni: 'Dhoni batted',
  gdp: 'GDP grew by 100000 in 2010',
  premier: 'The prime minister of India arrived',
  cup: "India's cricket cup",
};
const HINDI = {
  reddy: 'वाई एस आर रेड्डी बोले',
  otherReddy: 'रेड्डी बोले',
  dhoni: 'एम.एस. धोनी खेले',
  otherDhoni: 'धोनी खेले',
  games: 'खेल २०१० में 1,00,000 दर्शक',
  premier: 'भारत के प्रधानमंत्री पहुँचे',
  great: 'भारत महान',
};

describe.each(['embedded', 'lunr'])('with the bundled resources, on %s', (engine) => {
  it.each([
    ['वाई एस आर रेड्डी', 'reddy'],
    ['एम.एस. धोनी', 'dhoni'],
    ['भारी GDP', 'gdp'],
    ['१,००,०००', 'gdp'],
    ['भारत के प्रधान मंत्री', 'premier'],
    ['bharat ka pradhan mantri', 'premier'],
    ['भारत का prime minister', 'premier'],
    ["cricket: India's cup?", 'cup'],
  ])('%s finds English text', async (query, id) => {
    expect((await idsFound(await searcherOn('en', ENGLISH, {}, engine), query))[0]).toBe(id);
  });

  it.each([
    ['YSR Reddy', 'reddy'],
    ['M.S. Dhoni', 'dhoni'],
    ['2010', 'games'],
    ['100000', 'games'],
    ['prime minister of India', 'premier'],
    ['bharat ka pradhan mantri', 'premier'],
    ['india ka prime minister kaun hai', 'premier'],
    ['भारत का prime minister', 'premier'],
  ])('%s finds Hindi text', async (query, id) => {
    expect((await idsFound(await searcherOn('hi', HINDI, {}, engine), query))[0]).toBe(id);
  });

  it('reads no character as syntax', async () => {
    const searcher = await searcherOn('en', { x: 'x marks', y: 'y marks' }, {}, engine);
    expect(await idsFound(searcher, 'a:b ^2 ~ * -x')).toEqual(['x']);
    expect(await idsFound(searcher, '')).toEqual([]);
  });
});

describe('a search', () => {
  it('keeps a Roman word of a Hindi query as typed', async () => {
    const { clauses } = await (await searcherOn('en', ENGLISH)).interpret('भारत की GDP', 'hi');
    expect(clauses[1].alternatives).toEqual([{ text: 'GDP', terms: ['gdp'], weight: 1, origins: ['typed'] }]);
  });

  it('shows the passage that matched, and where', async () => {
    const text = `${'filler '.repeat(50)}the <b>river</b>\nflooded ${'filler '.repeat(50)}`;
    const { snippet } = (await (await searcherOn('en', { text })).search('नदी बाढ़')).hits[0];
    expect(snippet.highlights.map((range) => snippet.text.slice(...range))).toEqual(['river', 'flooded']);
    expect(snippet.text).toMatch(/^… filler .*the <b>river<\/b> flooded .* …$/);
  });

  it('adds the best transliteration to the query, as the FIRE 2013 system does', async () => {
    const songs = { roman: 'mere dil', devanagari: 'मेरे दिल', other: 'रात' };
    expect(await idsFound(await searcherOn('hi', songs, { preset: 'fire2013-roman' }), 'dil')).toEqual([
      'roman',
    ]);
    expect(
      (await idsFound(await searcherOn('hi', songs, { preset: 'fire2013-both' }), 'dil')).sort(),
    ).toEqual(['devanagari', 'roman']);
  });

  it("takes the topics' language from their script, and warns when it is declared otherwise", async () => {
    const warnings = [];
    const searcher = await searcherOn('en', ENGLISH, { warn: (message) => warnings.push(message) });
    const languageOf = async (title, from) =>
      (await searcher.run([{ id: '1', title }], { from })).queries.get('1').from;
    expect(await languageOf('भारत की GDP')).toBe('hi');
    expect(await languageOf('bharat ka pradhan mantri kaun hai')).toBe('hi-Latn');
    expect(await languageOf('Sachin Tendulkar retires')).toBe('en');
    expect(warnings).toEqual([]);
    await languageOf('भारत के प्रधानमंत्री की विदेश यात्रा और उसके बाद संसद में हुई लंबी बहस', 'en');
    expect(warnings).toEqual([expect.stringContaining('Devanagari')]);
  });

  it('answers a word of 10,000 letters, and refuses a query over the limit', async () => {
    const searcher = await searcherOn('en', ENGLISH);
    expect(await idsFound(searcher, `${'क'.repeat(10_000)} क्रिकेट`)).toEqual(['cup']);
    await expect(searcher.search('a '.repeat(10_001))).rejects.toThrow('the limit is 20000');
  });
});
