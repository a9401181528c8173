import fc from 'fast-check';
import { expect, test } from 'vitest';
import { UsageError } from '../../../src/errors.js';
import { openModel, trainModel } from '../../../src/transliterate/models.js';
import { syllableSpans } from '../../../src/transliterate/syllable/phrasing.js';
import { syllabify } from '../../../src/transliterate/syllable/syllabify.js';
import { toyPairs } from './toy-language.js';

test.each([
  ['a nucleus may be a run of vowels', 'raa-dhaa', 'beau-ti-ful'],
  ['all consonants before the first nucleus are its onset', 'shru-ti', 'mkrti-ma'],
  ['all consonants after the last nucleus are its coda', 'word', 'a-nanth'],
  ['one consonant between nuclei is an onset', 'ka-mal', 'a-mit'],
  ['two consonants are an onset if they can be', 'ma-dhav', 'a-pril'],
  ['and are parted if not', 'mo-ham-mad', 'ar-jun'],
  ['three consonants are an onset if they can be', 'mi-shra', 'a-stral'],
  ['or else the last two', 'chan-dra', 'gan-dhi'],
  ['or else the last', 'lakh-nau', 'part-ner'],
  ['of more than three, only the last three may be', 'in-struct', 'laksh-mi', 'rash-tra'],
  ['y is a vowel unless a vowel follows', 'gay-tri', 'ga-ya-tri', 'sy-ru-py'],
  ['a word without a nucleus is one syllable', 'bbc'],
])('%s', (_, ...words) => {
  expect(words.map((word) => syllabify(word.replaceAll('-', '')).join('-'))).toEqual(words);
});

test('syllables make up the word, with one nucleus each', () => {
  fc.assert(
    fc.property(fc.stringMatching(/^[abehirst]*[aei][abehirst]*$/), (word) => {
      expect(syllabify(word).join('')).toBe(word);
      for (const syllable of syllabify(word)) expect(syllable).toMatch(/^[^aei]*[aei]+[^aei]*$/);
    }),
  );
});

test('a word in another script is cut where its Roman spelling is', () => {
  const letters = [...' मोहम्मद '];
  const spans = syllableSpans(['', 'm', 'o', 'ha', 'm', '', 'ma', 'd', '']);
  const phrases = spans.map(([start, end]) => letters.slice(start, end).join(''));
  expect(phrases).toEqual([...letters, 'मो', ' मो', 'हम्', 'मद', 'मद ']);
});

test('a syllable that training never met is spelt letter by letter', async () => {
  const model = await openModel(await trainModel('syllable', { from: 'en', to: 'hi', pairs: toyPairs(200) }));
  expect((await model.transliterate('bolim'))[0].text).toBe('बोलिम');
});

test('one side must be in Roman script', async () => {
  await expect(trainModel('syllable', { from: 'hi', to: 'ur', pairs: [] })).rejects.toThrow(UsageError);
});
