import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../src/errors.js';
import { createMiner } from '../../src/mine/mine-pairs.js';
import { bundledEquivalences, readEquivalences } from '../../src/mine/miners/equivalences.js';
import { weightedDistance } from '../../src/mine/miners/rules.js';
import { soundexCode } from '../../src/mine/miners/soundex-code.js';
import { mineUnsupervised, splitByBeginning } from '../../src/mine/miners/unsupervised.js';
import { seededRandom } from '../../src/random.js';
import { commonSubsequenceLength } from '../../src/text/edit-distance.js';
import { canonical } from '../../src/text/spelling.js';
import { readsEveryVariant } from '../formats/variants.js';
import { fileWith } from '../support/files.js';

const TO_URDU = { from: 'hi', to: 'ur' };
const pair = (source, target, probability = 1) => ({
  source: canonical(source),
  target,
  count: 1,
  probability,
});

describe('rules', () => {
  it.each([
    ['किताब', 'کتاب', 0, 'a short vowel is free'],
    ['पक्का', 'پکا', 0, 'a doubled consonant is written once'],
    ['इज़्ज़त', 'عزت', 0.3, 'so is one with a nukta'],
    ['जाएगा', 'جائے گا', 0, 'a space is free'],
    ['दिल', 'دِل', 0, 'an Urdu vowel mark is free'],
    ['सहन', 'صحن', 0.6, 'two letters are ambiguous'],
    ['काम', 'نام', 1.2, 'one letter is deleted and one inserted'],
  ])('%s and %s are %d apart: %s', async (hindi, urdu, cost) => {
    expect(weightedDistance(await bundledEquivalences(TO_URDU))(canonical(hindi), urdu)).toBeCloseTo(cost);
  });

  it('keeps pairs up to the threshold, in either direction', async () => {
    const pairs = [pair('सहन', 'صحن'), pair('पुस्तक', 'کتاب')];
    expect((await createMiner('rules', TO_URDU))(pairs)).toEqual([pairs[0]]);
    expect((await createMiner('rules', TO_URDU, { threshold: 0.5 }))(pairs)).toEqual([]);
    expect((await createMiner('rules', { from: 'ur', to: 'hi' }))([pair('صحن', 'सहन')])).toHaveLength(1);
  });

  it('is the LCS distance when each letter equals only itself', () => {
    const distance = weightedDistance(
      [...'abc'].map((letter) => ({ source: letter, target: letter, cost: 0 })),
    );
    const word = fc.stringMatching(/^[abc]{0,8}$/);
    fc.assert(
      fc.property(word, word, (a, b) => {
        expect(distance(a, b)).toBeCloseTo(0.6 * (a.length + b.length - 2 * commonSubsequenceLength(a, b)));
      }),
    );
  });

  const EQUIVALENCES = [
    { source: 'स', target: 'ص', cost: 0.3 },
    { source: 'ु', target: '', cost: 0 },
    { source: '', target: 'ع', cost: 0.3 },
  ];
  const read = (file) => readEquivalences(file, TO_URDU);
  readsEveryVariant('equivalences', 'स\tص\t0.3\nु\t-\t0\n-\tع\t0.3\n', read, EQUIVALENCES);

  it.each([
    'My letters\nस;ص;0,3\nु;-;0\n-;ع;0,3\n',
    'Cost,Target,Source\n0.3,ص,स\n0,,ु\n0.3,ع,\n',
    'ص स 0.3\n- ु 0\nع - 0.3\n',
  ])('reads %j', async (text) => {
    expect(await read(fileWith('letters.csv', text))).toEqual(EQUIVALENCES);
  });

  it.each(['क\tک\tcheap', 'क\tک\t-1', 'क\tک', '-\t-\t0'])('names the line of %j', async (line) => {
    await expect(read(fileWith('letters.tsv', `स\tس\t0\n${line}\n`))).rejects.toThrow(
      'letters.tsv:2: expected',
    );
  });

  it('reads any text, or refuses it clearly', async () => {
    const text = fc.string({ unit: fc.constantFrom(...'सص-0.,;"#\t\n ') });
    const attempt = (content) =>
      read(fileWith('any.tsv', content)).then(
        () => true,
        (error) => error instanceof InputError,
      );
    await fc.assert(fc.asyncProperty(text, attempt), { numRuns: 50 });
  });
});

describe('soundex', () => {
  it('gives a word one code in all ten scripts', () => {
    const spellings = 'कमल কমল ਕਮਲ કમલ କମଲ கமல் కమల్ ಕಮಲ್ കമൽ کمل'.split(' ');
    expect(spellings.map(soundexCode)).toEqual(Array(10).fill('kml'));
  });

  it.each([
    ['ur', 'किताब', 'کتاب'],
    ['ur', 'इरादा', 'ارادہ'],
    ['ur', 'औरत', 'عورت'],
    ['pa', 'पक्का', 'ਪੱਕਾ'],
    ['pa', 'पंजाब', 'ਪੰਜਾਬ'],
    ['bn', 'कंपनी', 'কম্পনী'],
    ['ta', 'गांधी', 'காந்தீ'],
  ])('finds equal codes for %s: %s and %s', async (to, hindi, other) => {
    expect((await createMiner('soundex', { from: 'hi', to }))([pair(hindi, other, 0)])).toHaveLength(1);
  });

  it('allows one sound more only to a likely translation, and no substitution', async () => {
    const pairs = [pair('स्कूल', 'اسکول', 0.6), pair('स्कूल', 'اسکول', 0.5), pair('काम', 'نام'), pair('ह', 'ھ')];
    expect((await createMiner('soundex', TO_URDU))(pairs)).toEqual([pairs[0]]);
  });
});

describe('unsupervised', () => {
  const random = seededRandom(2);
  const letter = () => 'abcdefghijklmnop'[Math.floor(16 * random())];
  const word = () => Array.from({ length: 4 + Math.floor(4 * random()) }, letter).join('');
  const cipher = (text) => text.replace(/./g, (each) => String.fromCharCode(each.charCodeAt(0) - 97 + 0x3b1));

  it.each([100, 300])('finds %d enciphered words among 400 pairs, without being told how many', (count) => {
    const pairs = Array.from({ length: 400 }, word).map((source, place) =>
      pair(source, cipher(place < count ? source : word())),
    );
    const kept = mineUnsupervised(pairs);
    const right = kept.filter(({ source, target }) => cipher(source) === target).length;
    expect((2 * right) / (kept.length + count)).toBeGreaterThan(0.93);
  });

  it("keeps a word's forms on one side of the split", () => {
    const forms = [pair('लड़का', 'لڑکا'), pair('लड़के', 'لڑکے'), pair('लड़कों', 'لڑکوں')];
    const others = [pair('घर', 'گھر'), pair('घरों', 'گھروں')];
    expect(splitByBeginning([...forms, ...others]).sort((a, b) => b.length - a.length)).toEqual([
      forms,
      others,
    ]);
  });

  it('refuses too few pairs', () => {
    expect(() => mineUnsupervised([pair('घर', 'گھر')])).toThrow('at least 50');
  });
});
