import { expect, it } from 'vitest';
import { loadTransliterator } from '../../src/transliterate/load.js';
import { loadTextTransliterator } from '../../src/transliterate/running-text/text-transliterator.js';
import { spellings } from './toy-pairs.js';

it.each([
  ['bn', 'kolkata', 'কলকাতা'],
  ['gu', 'gujarat', 'ગુજરાત'],
  ['kn', 'bengaluru', 'ಬೆಂಗಳೂರು'],
  ['ml', 'keralam', 'കേരളം'],
  ['mr', 'maharashtra', 'महाराष्ट्र'],
  ['pa', 'punjab', 'ਪੰਜਾਬ'],
  ['ta', 'chennai', 'சென்னை'],
  ['te', 'telugu', 'తెలుగు'],
  ['ur', 'pakistan', 'پاکستان'],
])('the %s model spells %s both ways', async (language, roman, native) => {
  const fromRoman = await loadTransliterator('default', { from: 'en', to: language });
  const toRoman = await loadTransliterator('default', { from: language, to: 'en' });
  expect((await spellings(fromRoman, roman))[0]).toBe(native);
  expect(await spellings(toRoman, native)).toContain(roman);
});

it.each([
  ['bn', 'ami banglay gan gai.', 'আমি বাংলায় গান গাই।'],
  ['gu', 'aa maru ghar chhe.', 'આ મારું ઘર છે.'],
  ['kn', 'idu nanna mane.', 'ಇದು ನನ್ನ ಮನೆ.'],
  ['ml', 'avan oru kutti aanu.', 'അവൻ ഒരു കുട്ടി ആണ്.'],
  ['mr', 'he majhe ghar aahe.', 'हे माझे घर आहे.'],
  ['pa', 'eh mera ghar hai.', 'ਇਹ ਮੇਰਾ ਘਰ ਹੈ।'],
  ['ta', 'ithu en veedu.', 'இது என் வீடு.'],
  ['te', 'idi naa pustakam.', 'ఇది నా పుస్తకం.'],
  ['ur', 'usne kaha, dard-e-dil kaun samjhega?', 'اس نے کہا، دردِ دل کون سمجھے گا؟'],
])('a Roman sentence in %s', async (to, roman, native) => {
  const transliterator = await loadTextTransliterator('default', { from: 'en', to });
  expect((await transliterator.transliterate(roman)).text).toBe(native.normalize('NFC'));
});

it('reads an old-style chillu as the atomic one', async () => {
  const toRoman = await loadTransliterator('default', { from: 'ml', to: 'en' });
  expect((await spellings(toRoman, 'അവന്\u200d'))[0]).toBe('avan');
});
