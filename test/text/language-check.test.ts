import iconv from 'iconv-lite';
import { expect, it } from 'vitest';
import { languageWarning } from '../../src/text/language-check.js';

const HINDI = 'भारत की राजधानी दिल्ली है और यह एक बड़ा शहर है';

it.each([
  [HINDI, 'hi'],
  ['भारत का GDP growth rate', 'hi'],
  ['dil to pagal hai', 'hi-Latn'],
  ['GDP 2010', 'hi'],
  ['Москва — большой город', 'ru'],
])('accepts %j as %s', (text, language) => {
  expect(languageWarning(text, language)).toBeUndefined();
});

it.each([
  ['Delhi is the capital, they told us', 'hi', /mostly in Latin script, but hi is written in Devanagari/],
  [HINDI, 'en', /mostly in Devanagari script/],
  ['Hkkjr dh jkt/kkuh fnYyh gS vkSj ;g ,d cM+k uxj gSA', 'hi', /Kruti Dev/],
  [iconv.decode(Buffer.from(HINDI), 'windows-1252'), 'hi', /once read as Windows-1252/],
  [HINDI.replace(/\S/g, '?'), 'hi', /question marks/],
])('doubts %j as %s', (text, language, message) => {
  expect(languageWarning(text, language)).toMatch(message);
});
