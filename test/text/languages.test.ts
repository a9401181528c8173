import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { canonical } from '../../src/text/spelling.js';
import { TextAnalyzer } from '../../src/text/text-analyzer.js';

const termsOf = (language, text) => new TextAnalyzer(language).terms(text);

function expectOneTerm(language, forms) {
  const terms = termsOf(language, forms);
  expect(terms).toEqual(forms.split(' ').map(() => terms[0] ?? 'a term'));
}

/** Words over a Unicode block, with the joiners. Short ones over few letters meet the most rewrites. */
function wordsOfBlock(first, size) {
  const letter = fc.integer({ min: first, max: first + size - 1 }).map((code) => String.fromCharCode(code));
  return fc
    .array(letter, { minLength: 2, maxLength: 8 })
    .chain((letters) => fc.string({ unit: fc.constantFrom(...letters, '\u200c', '\u200d') }));
}

describe('spellings of one word', () => {
  it.each([
    ['fa', 'presentation forms', 'کتاب \ufedb\ufe98\ufe8e\ufe8f'],
    ['ur', 'presentation forms', 'پاکستان \ufb58\ufe8e\ufb90\ufeb4\ufe98\ufe8e\ufee5'],
    ['fa', 'Arabic yeh and kaf', 'کیفیت \u0643\u064aف\u064aت'],
    ['ur', 'Arabic yeh, kaf and heh', 'کہانی \u0643\u0647ان\u064a'],
    ['fa', 'vowel marks', 'محمد مُحَمَّد'],
    ['ur', 'vowel marks and honorifics', 'غالب غالِب غالبؔ'],
    ['ur', 'tatweel', 'کشمیر کشـــمیر'],
    ['fa', 'ZWNJ', 'دانش\u200cآموز دانشآموز'],
    ['fa', 'hamza', 'پاییز پائیز'],
    ['ur', 'hamza', 'روپیے روپئے'],
    ['ur', 'digits and the sign of the year', '2010 ۲۰۱۰ ٢٠١٠ 2010ء'],
    ['bn', 'vowel length', 'সরকারি সরকারী'],
    ['bn', 'nasals', 'অঙ্ক অংক'],
    ['bn', 'nukta letters', 'বা\u09dcি বাড\u09bcি'],
    ['bn', 'khanda ta', 'উৎসব উত্\u200dসব'],
    ['pa', 'addak and nukta', 'ਇੱਜ਼ਤ ਇਜ਼ਤ ਇੱਜਤ'],
    ['pa', 'tippi and bindi', 'ਪੰਜਾਬ ਪਂਜਾਬ'],
    ['pa', 'vowel bearers', 'ਇਤਿਹਾਸ \u0a72\u0a3fਤਿਹਾਸ'],
    ['gu', 'nasals', 'હિન્દી હિંદી'],
    ['gu', 'English vowels', 'ડૉક્ટર ડોક્ટર'],
    ['mr', 'eyelash ra', 'वाऱ्याचा वार्\u200dयाचा'],
    ['mr', 'English vowels', 'ॲप अॅप'],
    ['or', 'nukta', 'ଓଡ଼ିଶା ଓଡିଶା'],
    ['ta', 'sri', 'ஸ்ரீதர் ஶ்ரீதர்'],
    ['te', 'nasals', 'గాంధీ గాన్ధీ'],
    ['kn', 'ZWNJ', 'ಸಾಫ್ಟ್\u200cವೇರ್ ಸಾಫ್ಟ್ವೇರ್'],
    ['ml', 'chillus', 'സർക്കാർ സര്\u200dക്കാര്\u200d സര്ക്കാര്'],
    ['ml', 'nta', 'ആന്റണി ആൻറണി ആൻ്റണി ആന്\u200dറണി'],
  ])('%s: %s', (language, _, spellings) => expectOneTerm(language, spellings));
});

describe('inflections of one word', () => {
  it.each([
    ['ur', 'لڑکا لڑکے لڑکوں'],
    ['ur', 'کتاب کتابیں کتابوں'],
    ['fa', 'کتاب کتاب\u200cها کتابهای کتابی'],
    ['fa', 'کارگر کارگران'],
    ['bn', 'ভারত ভারতের ভারতে ভারতকে'],
    ['bn', 'সরকার সরকারের সরকারকে'],
    ['bn', 'ছেলে ছেলেটি ছেলেরা ছেলেদের ছেলেগুলো'],
    ['bn', 'ঢাকা ঢাকার ঢাকায় ঢাকাতে'],
    ['pa', 'ਮੁੰਡਾ ਮੁੰਡੇ ਮੁੰਡਿਆਂ'],
    ['gu', 'છોકરો છોકરા છોકરાઓ છોકરાઓને'],
    ['gu', 'કંપની કંપનીના કંપનીઓ કંપનીમાં'],
    ['mr', 'भारत भारतात भारताच्या भारतातील भारतामध्ये'],
    ['mr', 'पुणे पुण्यात पुण्याला'],
    ['or', 'ସରକାର ସରକାରର ସରକାରଙ୍କ ସରକାରଙ୍କୁ'],
    ['ta', 'மரம் மரங்கள் மரத்தில் மரத்தை மரங்களைப்'],
    ['ta', 'சென்னை சென்னையில் சென்னைக்கு'],
    ['te', 'పుస్తకం పుస్తకము పుస్తకాలు పుస్తకంలో పుస్తకానికి పుస్తకాన్ని'],
    ['kn', 'ಶಾಲೆ ಶಾಲೆಯ ಶಾಲೆಗೆ ಶಾಲೆಯಲ್ಲಿ ಶಾಲೆಗಳು ಶಾಲೆಗಳಿಗೆ'],
    ['kn', 'ರಾಜ್ಯ ರಾಜ್ಯದ ರಾಜ್ಯಕ್ಕೆ ರಾಜ್ಯಗಳಲ್ಲಿ'],
    ['ml', 'കേരളം കേരളത്തിൽ കേരളത്തിന്റെ കേരളത്തിലെ'],
    ['ml', 'കുട്ടി കുട്ടിയുടെ കുട്ടികൾ കുട്ടികൾക്ക്'],
  ])('%s: %s', (language, forms) => expectOneTerm(language, forms));
});

it.each([
  ['ur', 'پھل پہل آم عام'],
  ['fa', 'ایران ایراد دختر دخت'],
  ['bn', 'বিষ বিষয় ভার ভারত মা মাটি'],
  ['mr', 'भार भारत'],
  ['ta', 'பள்ளி பள்ளம் கல் கால்'],
  ['kn', 'ರಾಜ ರಾಜ್ಯ'],
])('%s keeps %s apart', (language, words) => {
  expect(new Set(termsOf(language, words)).size).toBe(words.split(' ').length);
});

it.each([
  ['ur', 'یہ لاہور ہے۔اور وہ، کیا ہے؟', 'لاہور'],
  ['fa', 'این کتاب ها را از او', 'کتاب'],
  ['bn', 'এটি একটি বই।আর', 'বই'],
  ['pa', 'ਇਹ ਇਕ ਘਰ ਹੈ।', 'ਘਰ'],
  ['gu', 'આ એક ઘર છે.', 'ઘર'],
  ['mr', 'हे एक घर आहे.', 'घर'],
  ['or', 'ଏହା ଏକ ବହି ଅଟେ।', 'ବହି'],
  ['ta', 'இது ஒரு பள்ளி ஆகும்.', 'பள்ளி'],
  ['te', 'ఇది ఒక నది.', 'నది'],
  ['kn', 'ಇದು ಒಂದು ಮನೆ.', 'ಮನೆ'],
  ['ml', 'അവര്\u200d ഒരു പുഴ ആണ്.', 'പുഴ'],
])('%s drops stop words and punctuation', (language, sentence, term) => {
  expect(termsOf(language, sentence)).toEqual([term]);
});

it.each([
  ['ur', 0x600, 0x100],
  ['fa', 0x600, 0x100],
  ['mr', 0x900, 0x80],
  ['bn', 0x980, 0x80],
  ['pa', 0xa00, 0x80],
  ['gu', 0xa80, 0x80],
  ['or', 0xb00, 0x80],
  ['ta', 0xb80, 0x80],
  ['te', 0xc00, 0x80],
  ['kn', 0xc80, 0x80],
  ['ml', 0xd00, 0x80],
])('%s normalises once and for all', (language, first, size) => {
  const analyzer = new TextAnalyzer(language);
  fc.assert(
    fc.property(wordsOfBlock(first, size), (word) => {
      expect(canonical(canonical(word))).toBe(canonical(word));
      expect(analyzer.normalise(analyzer.normalise(word))).toBe(analyzer.normalise(word));
    }),
    { numRuns: 500 },
  );
});

it('gives transliterators one encoding of a spelling', () => {
  expect(canonical('അവന്\u200d അവന് അവന്\u200dറെ')).toBe('അവൻ അവന് അവന്റെ');
  expect(canonical('\u0643\u0640\u064a \u0626')).toBe('\u06a9\u06cc \u0626');
});
