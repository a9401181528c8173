import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { restoreAnalyzer } from '../../src/text/analyzers.js';
import { scriptOf, scriptOfLanguage } from '../../src/text/script.js';
import { canonical } from '../../src/text/spelling.js';
import { TextAnalyzer } from '../../src/text/text-analyzer.js';
import { tokenize, words } from '../../src/text/tokens.js';

const hindi = new TextAnalyzer('hi');
const english = new TextAnalyzer('en');

const devanagari = fc.string({
  unit: fc.integer({ min: 0x900, max: 0x97f }).map((code) => String.fromCharCode(code)),
});
const mixedText = fc.string({ unit: fc.constantFrom(..."aBs1२0कनाे़्ं.,'-।\u200d\n "), maxLength: 30 });

describe('tokens', () => {
  it.each([
    ['उसने गाया।', ['उसने', 'गाया']],
    ['है।वह', ['है', 'वह']],
    ['कर रहे हैं৷', ['कर', 'रहे', 'हैं']],
    ['गाया|फिर', ['गाया', 'फिर']],
    ['भारत-पाक', ['भारत', 'पाक']],
    ['a:b ^2 ~ * -x', ['a', 'b', '2', 'x']],
    ["cricket: India's cup?", ['cricket', "India's", 'cup']],
    ['M.S. Dhoni, M.S.Dhoni', ['M.S', 'Dhoni', 'M.S', 'Dhoni']],
    ['1,00,000 in 1998,1999 or 3.14.', ['1,00,000', 'in', '1998', '1999', 'or', '3.14']],
    ['🙂', []],
  ])('splits %s', (text, expected) => {
    expect(words(text)).toEqual(expected);
  });

  it('cuts up a run of millions of letters', () => {
    expect(words('क'.repeat(13_000_000))).toHaveLength(13_000);
  });

  it('gives each token its place in the text', () => {
    expect(tokenize('🙂 भारत!')).toEqual([{ text: 'भारत', start: 3, end: 7 }]);
  });
});

describe('Hindi', () => {
  it.each([
    ['\u095bिंदगी', 'ज\u093cिंदगी', 'जिंदगी'],
    ['हिन्दी', 'हिंदी'],
    ['सम्बन्ध', 'संबंध'],
    ['ठण्डा', 'ठंडा'],
    ['नई', 'नयी'],
    ['चाँद', 'चांद'],
    ['दुःख', 'दुख'],
    ['अ\u093eम', 'आम'],
    ['अ\u093e\u0947स', 'ओस'],
    ['डॉक्टर', 'डाक्टर'],
    ['शक्\u200dति', 'शक्\u200cति', 'शक्\ufeffति', 'शक्ति'],
    ['करेगा', 'करेगी', 'करेंगे'],
    ['लड़का', 'लड़के', 'लड़कों', 'लड़कियाँ'],
    ['घटना', 'घटनाएँ', 'घटनाओं'],
    ['२०१०', '2010'],
    ['१,००,०००', '1,00,000', '100,000', '100000'],
  ])('makes one term of %s and %s', (...spellings) => {
    const [first, ...others] = spellings.map((spelling) => hindi.terms(spelling));
    expect(first).toHaveLength(1);
    for (const other of others) expect(other).toEqual(first);
  });

  it('folds गयी into गई, and drops both as stop words', () => {
    expect(hindi.normalise('गयी')).toBe('गई');
    expect(hindi.terms('वह गयी और गई')).toEqual([]);
  });

  it('keeps different words apart', () => {
    expect(new Set(hindi.terms('कम काम दिन दान अन्य अंय')).size).toBe(6);
  });

  it('analyses a Roman word as English', () => {
    expect(hindi.terms('भारत की GDP Reports')).toEqual(['भारत', 'gdp', 'report']);
  });

  it('normalises once and for all', () => {
    fc.assert(
      fc.property(devanagari, (word) => {
        expect(hindi.normalise(hindi.normalise(word))).toBe(hindi.normalise(word));
      }),
      { numRuns: 1000 },
    );
  });
});

describe('English', () => {
  it('stems as Porter2 does', () => {
    expect(english.terms('consignment generously knightly dying skies')).toEqual([
      'consign',
      'generous',
      'knight',
      'die',
      'sky',
    ]);
  });

  it('drops stop words, possessives, dots and accents', () => {
    expect(english.terms('The U.S. café is India’s')).toEqual(['us', 'cafe', 'india']);
  });
});

describe('any language', () => {
  it('keeps whole words where it has no rules', () => {
    expect(new TextAnalyzer('fr').terms('Les élections')).toEqual(['les', 'élections']);
    expect(new TextAnalyzer('si').terms('ශ්‍රී ලංකා.')).toEqual(['ශ්රී', 'ලංකා']);
  });

  it('never makes a term across white space', () => {
    fc.assert(
      fc.property(mixedText, mixedText, (left, right) => {
        expect(hindi.terms(`${left} ${right}`)).toEqual([...hindi.terms(left), ...hindi.terms(right)]);
      }),
      { numRuns: 1000 },
    );
  });

  it('gives composed and decomposed text one spelling', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'grapheme' }), (text) => {
        expect(canonical(text.normalize('NFD'))).toBe(canonical(text.normalize('NFC')));
      }),
    );
  });

  it('knows scripts from text and from tags', () => {
    expect(['भारत का GDP', 'भ GDP', 'پاکستان', '२०१०'].map(scriptOf)).toEqual([
      'Devanagari',
      'Latin',
      'Arabic',
      undefined,
    ]);
    expect(['hi-IN', 'hi-Latn', 'te', 'ru'].map(scriptOfLanguage)).toEqual([
      'Devanagari',
      'Latin',
      'Telugu',
      undefined,
    ]);
    expect(() => scriptOfLanguage('hindi')).toThrow('not a language tag');
  });

  it('refuses an analyzer from a later release', () => {
    expect(() => restoreAnalyzer({ profile: 'text', language: 'hi', version: 99 })).toThrow('newer release');
  });
});
