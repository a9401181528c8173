import fc from 'fast-check';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { resourcePath } from '../../src/resources.js';
import { scriptOf, scriptOfLanguage } from '../../src/text/script.js';
import { sentenceSplitter } from '../../src/transliterate/running-text/sentences.js';
import { loadTextTransliterator } from '../../src/transliterate/running-text/text-transliterator.js';
import { fileWith } from '../support/files.js';
import { setu } from '../support/setu.js';

async function convert(from, to, text, spec = 'default') {
  return (await (await loadTextTransliterator(spec, { from, to })).transliterate(text)).text;
}

describe('punctuation', () => {
  it.each([
    ['hi', 'ur', 'हाँ, यह है; वह नहीं। क्या है?', 'ہاں، یہ ہے؛ وہ نہیں۔ کیا ہے؟'],
    ['ur', 'hi', 'ہاں، یہ ہے؛ وہ نہیں۔ کون ہے؟', 'हाँ, यह है; वह नहीं। कौन है?'],
    ['hi', 'en', 'यह है। "वह नहीं!" कौन है? हम॥', 'Yeh hai. "Woh nahin!" Kaun hai? Hum.'],
    ['hi', 'en', 'यह है| वह है৷', 'Yeh hai. Woh hai.'],
    ['en', 'hi', 'Yeh hai. Woh nahi... Dr. Ram aaye.', 'यह है। वह नहीं... डॉ. राम आए।'],
    ['hi', 'gu', 'यह घर है।', 'યહ ઘર હૈ.'],
    ['hi', 'mr', 'यह घर है।', 'यह घर है.'],
  ])('from %s to %s: %s', async (from, to, text, expected) => {
    expect(await convert(from, to, text)).toBe(expected);
  });
});

describe('what is kept', () => {
  it.each([
    ['hi', 'ur', '  यह\t1,00,000.50  है 🙂 ', '  یہ\t1,00,000.50  ہے 🙂 '],
    ['hi', 'ur', 'यह GDP है। Hello, world.', 'یہ GDP ہے۔ Hello, world.'],
    ['hi', 'en', 'iPhone २०१० में தமிழ்', 'iPhone 2010 mein தமிழ்'],
    ['ur', 'hi', 'یہ ۲۰۱۰ء میں', 'यह 2010 में'],
    ['en', 'hi', 'M.S. ka G20 aur GDP 2nd hai', 'M.S. का G20 और GDP 2nd है'],
    [
      'en',
      'hi',
      'ye a.b@example.org ya https://example.org/ka?se=1 hai',
      'ये a.b@example.org या https://example.org/ka?se=1 है',
    ],
    ['en', 'hi', 'ye @ram #ghar example.com hai', 'ये @ram #ghar example.com है'],
    ['en', 'hi', 'YEH GHAR HAI\nyeh GHAR hai', 'यह घर है\nयह GHAR है'],
  ])('from %s to %s: %s', async (from, to, text, expected) => {
    expect(await convert(from, to, text)).toBe(expected);
  });

  it('loses nothing in cutting a line up', () => {
    const split = sentenceSplitter('Devanagari');
    const line = fc.string({ unit: fc.constantFrom(...'कीड़ aB.,-।?@/1२\u200d🙂ب'), maxLength: 40 });
    const rejoined = (text) => split(text).flatMap((pieces) => pieces.map((piece) => piece.text));
    fc.assert(fc.property(line, (text) => rejoined(text).join('') === text));
  });

  it.each(['en', 'bn'])('keeps and names a word too long to spell in %s', async (to) => {
    const word = 'क'.repeat(500);
    const transliterator = await loadTextTransliterator('default', { from: 'hi', to });
    expect(await transliterator.transliterate(`(${word})`)).toEqual({ text: `(${word})`, unspelt: [word] });
  });
});

describe('conventions', () => {
  it.each([
    ['hi', 'ur', 'दर्द-ए-दिल, नग़्मा-ए-शब, सदा-ए-दिल, शाम-ओ-सहर', 'دردِ دل، نغمۂ شب، صدائے دل، شام و سحر'],
    ['ur', 'hi', 'دردِ دل، دن و رات', 'दर्द-ए-दिल, दिन-ओ-रात'],
    ['hi', 'ur', 'उसने कहा मैं जाऊँगा, वे करेंगे, योगी होगा', 'اس نے کہا میں جاؤں گا، وہ کریں گے، یوگی ہو گا'],
    ['ur', 'hi', 'میں گھر میں کام کروں گا', 'मैं घर में काम करूँगा'],
    ['ur', 'hi', 'نام کیا ہے؟ یہ کام کیا۔', 'नाम क्या है? यह काम किया।'],
    ['ur', 'hi', '\u0643وئ\u064a \ufe91\ufe8e\ufe95', 'कोई बात'],
    ['ur', 'gu', 'وہ ہے', 'વહ હૈ'],
    ['hi', 'ml', 'कल पर हम', 'കൽ പർ ഹം'],
    ['kn', 'pa', 'ಪಕ್ಕಾ ಪಂಜಾಬ್', 'ਪੱਕਾ ਪੰਜਾਬ'],
    ['hi', 'ta', 'नाम मन', 'நாம் மன்'],
    ['hi', 'bn', 'यह है', 'যহ হৈ'],
  ])('from %s to %s: %s', async (from, to, text, expected) => {
    expect(await convert(from, to, text)).toBe(expected);
  });

  it("trusts a user's own transliterator with common words too", async () => {
    const table = fileWith('table.tsv', 'में\tmae\nघर\tgar\n');
    expect(await convert('hi', 'en', 'घर में।', `table:${table}`)).toBe('Gar mae.');
  });
});

it.each(readdirSync(resourcePath('common-words')))(
  'every cell of %s is in the script of its column',
  (name) => {
    const lines = readFileSync(resourcePath(`common-words/${name}`), 'utf8').match(/^[^#\n].*/gm);
    const [languages, ...rows] = lines.map((line) => line.split('\t'));
    for (const cells of rows) expect(cells.map(scriptOf), cells[0]).toEqual(languages.map(scriptOfLanguage));
  },
);

describe('setu transliterate --text', () => {
  const call = ['transliterate', '--from', 'hi', '--to', 'ur', '--text'];

  it('gives a line for each line, and warns of words left as they were', () => {
    const { stdout, stderr, status } = setu(call, { input: 'यह घर है।\r\n\r\n  ॹ 12\r\n' });
    expect([stdout, status]).toEqual(['یہ گھر ہے۔\n\n  ॹ 12\n', 0]);
    expect(stderr).toContain('no candidate from hi to ur for 1 word: ॹ');
  });

  it('takes its arguments as one line', () => {
    expect(setu([...call, 'यह', 'घर है?']).stdout).toBe('یہ گھر ہے؟\n');
  });

  it('refuses --top', () => {
    expect(setu([...call, '--top', '3', 'घर']).status).toBe(2);
  });
});
