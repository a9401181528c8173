import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { splitTokens } from '../../src/formats/labels.js';
import { loadLabeller, looksRomanisedHindi } from '../../src/translate/label/index.js';
import { fileWith } from '../support/files.js';
import { setu } from '../support/setu.js';

const labeller = await loadLabeller();
const languages = (text, by = labeller) =>
  by
    .label(splitTokens(text))
    .map(({ language }) => language[0])
    .join('');

describe('the default labeller', () => {
  it.each([
    ['palak paneer recipe', 'hhe'],
    ['india ka prime minister kaun hai', 'eheehh'],
    ['main ghar ja rha h', 'hhhhh'],
    ['the main reason to do it', 'eeeeee'],
    ['movie to acchi thi', 'ehhh'],
    ['is me kya hai', 'hhhh'],
    ['school ki film dekhi', 'eheh'],
    ['youtube par khilkhilahat', 'ehh'],
    ['bahuuuut sundar!!', 'hh'],
    ['bharat aur US ke rishte', 'hhehh'],
    ['भारत 2024 😀 ka', 'heeh'],
  ])('labels %s', (text, expected) => expect(languages(text)).toBe(expected));

  it('spells everyday words, chat spellings and rarer words', async () => {
    const spelt = await Promise.all(
      splitTokens('ka ki hai mein nahi k h Kya? dil-e-nadan bharat').map((token) => labeller.spell(token)),
    );
    expect(spelt.join(' ')).toBe('का की है में नहीं के है क्या? दिल-ए-नादान भारत');
  });

  it('gives every token a label and a probability', () => {
    const token = fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom('hai', 'the', 'kh'.repeat(5000)));
    fc.assert(
      fc.property(fc.array(token), (tokens) => {
        const labels = labeller.label(tokens);
        expect(labels.map((label) => label.token)).toEqual(tokens);
        for (const { probability } of labels) expect(probability >= 0 && probability <= 1).toBe(true);
      }),
    );
  });
});

describe('whether a query is romanised Hindi', () => {
  const decide = (text) => looksRomanisedHindi(labeller.label(splitTokens(text)));

  it.each([
    'bharat ka pradhan mantri',
    'india ka prime minister kaun hai',
    'Bharat Ki Rajdhani',
    'stock market crash ka reason',
    'chunav parinam 2019',
    'delhi me pollution kyu hai',
  ])('yes: %s', (text) => expect(decide(text)).toBe(true));

  it.each([
    'Sachin Tendulkar retires',
    'sachin tendulkar',
    'lok sabha elections in uttar pradesh',
    'Aam Aadmi Party wins Delhi',
    'Ban Ki-moon visits Ho Chi Minh City',
    'who wrote the song jai ho and when',
    'main door to the log cabin',
    'vitamin k',
    '',
  ])('no: %s', (text) => expect(decide(text)).toBe(false));
});

it("the paper's method goes by dictionary, lemma and frequency, and ignores context", async () => {
  const paper = await loadLabeller('paper');
  expect(languages('main recipes obama ghar khilkhilahat', paper)).toBe('eeehh');
  await expect(loadLabeller('other')).rejects.toThrow('default, paper');
});

describe('setu label', () => {
  it("prints FIRE's form", () => {
    expect(setu(['label', 'palak recipe']).stdout).toBe('palak\\H=पालक recipe\\E\n');
  });

  it('answers each line of its input with one line', () => {
    expect(setu(['label'], { input: 'kya\r\n\r\nnew  song' }).stdout).toBe('kya\\H=क्या\n\nnew\\E song\\E\n');
  });

  it('scores a gold file', () => {
    const gold = fileWith('gold.txt', 'kya\\H=क्या hai\\H=हैं\nnew\\E gaana\\H=गाना Rafi\\N\n');
    const { stdout } = setu(['label', '--gold', gold]);
    expect(stdout).toMatch(/Labelling accuracy +1\.0000/);
    expect(stdout).toMatch(/Transliteration F +0\.6667/);
    expect(stdout).toMatch(/Exact query match +0\.5000/);
  });

  it('refuses a text together with --gold, and a query past the limit', () => {
    expect(setu(['label', 'kya', '--gold', 'gold.txt']).status).toBe(2);
    expect(setu(['label'], { input: 'a '.repeat(20_000) })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('limit'),
    });
  });
});
