import { describe, expect, it } from 'vitest';
import { Vocabulary } from '../../src/text/vocabulary.js';
import { hasBundledTransliterator, loadBundledTransliterator } from '../../src/transliterate/bundled.js';
import { asTransliterator } from '../../src/transliterate/decoder.js';
import { correspondenceDecoder } from '../../src/transliterate/letters/correspondences.js';
import { openModel, trainModel } from '../../src/transliterate/models.js';

const spell = async (transliterator, word, options?) =>
  (await transliterator.transliterate(word, options)).map(({ text }) => text);
const byLetters = (from, to) => asTransliterator({ from, to }, correspondenceDecoder({ from, to }));

describe("the letters' correspondences", () => {
  it.each([
    ['hi', 'भारत', 'gu', 'ભારત'],
    ['hi', 'विकास', 'bn', 'বিকাস'],
    ['hi', 'भाषा', 'pa', 'ਭਾਸ਼ਾ'],
    ['hi', 'भारत', 'ta', 'பாரத்'],
    ['hi', 'कमल', 'kn', 'ಕಮಲ್'],
    ['ml', 'കമൽ', 'hi', 'कमल'],
    ['pa', 'ਪੱਕਾ', 'hi', 'पक्का'],
    ['bn', 'কটক', 'or', 'କଟକ'],
  ])('spell %s %s in %s as %s', async (from, word, to, expected) => {
    expect((await spell(byLetters(from, to), word))[0]).toBe(expected.normalize('NFC'));
  });

  it("reach a vocabulary's word through neighbouring sounds", async () => {
    const vocabulary = Vocabulary.of(['गांधी', 'नेहरू']);
    expect(await spell(byLetters('ta', 'hi'), 'காந்தி', { vocabulary: Vocabulary.of(['गान्धी']) })).toEqual([
      'गान्धी',
    ]);
    expect(await spell(byLetters('gu', 'hi'), 'ગાંધિ', { vocabulary })).toEqual(['गांधी']);
  });
});

describe('the letters method', () => {
  const direction = { from: 'hi', to: 'bn' };
  const pairs = [
    ['पानी', 'পানি'],
    ['रानी', 'রানি'],
    ['नानी', 'নানি'],
  ].map(([source, target]) => ({ source, target, count: 1 }));

  it('follows its pairs, and spells letters that they lack, in both directions', async () => {
    const model = await trainModel('letters', { ...direction, pairs }, { settings: { prior: 1 } });
    expect((await spell(await openModel(model), 'रानी'))[0]).toBe('রানি');
    expect((await spell(await openModel(model), 'कलम'))[0]).toBe('কলম');
    expect((await spell(await openModel(model, { from: 'bn', to: 'hi' }), 'কলম'))[0]).toBe('कलम');
  });

  it('lets word frequency choose among neighbouring sounds', async () => {
    const words = new Map([
      ['বিকাশ', 500],
      ['জল', 1],
    ]);
    const model = await trainModel('letters', { ...direction, pairs, words });
    expect((await spell(await openModel(model), 'विकास'))[0]).toBe('বিকাশ');
  });

  it('refuses scripts whose letters do not correspond', async () => {
    await expect(trainModel('letters', { from: 'hi', to: 'ur', pairs })).rejects.toThrow('Brahmic');
  });
});

describe('the bundled transliterators', () => {
  const PAKISTAN = {
    hi: 'पाकिस्तान',
    ur: 'پاکستان',
    bn: 'পাকিস্তান',
    gu: 'પાકિસ્તાન',
    pa: 'ਪਾਕਿਸਤਾਨ',
    ta: 'பாகிஸ்தான்',
    te: 'పాకిస్తాన్',
    ml: 'പാകിസ്താൻ',
    kn: 'ಪಾಕಿಸ್ತಾನ್',
  };
  const withHindi = Object.keys(PAKISTAN)
    .slice(1)
    .flatMap((other) => [
      ['hi', other],
      [other, 'hi'],
    ]);

  it.each([...withHindi, ['bn', 'ur'], ['ur', 'kn']])('go from %s to %s', async (from, to) => {
    expect(await spell(await loadBundledTransliterator({ from, to }), PAKISTAN[from])).toContain(
      PAKISTAN[to],
    );
  });

  it('keep to a vocabulary when they go through Hindi', async () => {
    const transliterator = await loadBundledTransliterator({ from: 'gu', to: 'ur' });
    const vocabulary = Vocabulary.of([PAKISTAN.ur, 'کتاب']);
    expect(await spell(transliterator, PAKISTAN.gu, { vocabulary })).toEqual([PAKISTAN.ur]);
  });

  it('do not go from a language to itself', () => {
    expect(hasBundledTransliterator({ from: 'ur', to: 'ur-PK' })).toBe(false);
  });
});
