import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sum } from '../../src/collections.js';
import { withoutBoilerplate } from '../../src/translate/boilerplate.js';
import { Interpreter } from '../../src/translate/interpreter.js';
import { NUMBER_WORDS } from '../../src/translate/proposers/number-words.js';
import { valueOf } from '../../src/translate/proposers/numbers.js';
import { fileWith } from '../support/files.js';
import { idsFound, searcherOn } from '../support/indexes.js';

const dictionary = fileWith(
  'words.tsv',
  [
    'नदी\triver',
    'किनारा\tbank',
    'बैंक\tbank',
    'कमल\tlotus',
    'लड़की\tgirl',
    'लिखना\twrite',
    'चूहा\tmouse',
    'राष्ट्रगान\tnational anthem',
    'राष्ट्रीय\tnational',
    'गीत\tanthem',
    'प्रधान मंत्री\tprime minister',
    'पानी\twater',
    'बिजली\tpower',
  ].join('\n'),
);

/** Knows a few words, with made-up probabilities that halve from rank to rank. */
const transliterator = {
  from: 'hi',
  to: 'en',
  async transliterate(word, { top = 5, vocabulary } = {}) {
    const spellings =
      { कमल: ['kamal'], धोनी: ['dhoni', 'doni', 'dhon', 'dhauni', 'donny', 'thoni'] }[word] ?? [];
    return spellings
      .map((text, rank) => ({ text, logProbability: -rank * Math.LN2 }))
      .filter(({ text }) => vocabulary?.has(text) ?? true)
      .slice(0, top);
  },
};
const own = { dictionaries: [dictionary], bundledDictionary: false, transliterator };

async function clausesOf(text, to, options = {}) {
  return (await new Interpreter(to, { ...own, ...options }).interpret(text)).clauses;
}
const textsOf = (clauses) => clauses.map(({ alternatives }) => alternatives.map(({ text }) => text));

describe('the plain system', () => {
  it('gives known words their senses, and unknown ones their top 5 spellings', async () => {
    const query = await new Interpreter('en', { ...own, preset: 'plain' }).interpret('धोनी का कमल');
    expect(textsOf(query.clauses)).toEqual([['dhoni', 'doni', 'dhon', 'dhauni', 'donny'], ['lotus']]);
    expect(query.clauses.map(({ alternatives }) => alternatives[0].origins)).toEqual([
      ['transliteration'],
      ['dictionary'],
    ]);
    expect(query.unknownWords).toEqual(['धोनी']);
  });

  it("splits a dictionary's vote over its senses, and gives each dictionary one", async () => {
    const second = fileWith('more.tsv', 'bank\tबैंक\n');
    const [bank] = await clausesOf('bank', 'hi', {
      preset: 'plain',
      dictionaries: [dictionary, second],
      steps: { inflections: false },
    });
    expect(bank.alternatives.map(({ text, weight }) => [text, weight])).toEqual([
      ['बैंक', 0.75],
      ['किनारा', 0.25],
    ]);
  });

  it('keeps the clause of a word that finds nothing', async () => {
    expect(await clausesOf('झिलमिल', 'en')).toEqual([{ source: 'झिलमिल', weight: 1, alternatives: [] }]);
  });
});

describe('look-up', () => {
  it.each([
    ['लड़कियों', 'en', 'girl'],
    ['लडकी', 'en', 'girl'],
    ['लिखेगी', 'en', 'wrote'],
    ['mice', 'hi', 'चूहा'],
    ['wrote', 'hi', 'लिखना'],
    ['प्रधानमंत्री', 'en', 'prime minister'],
    ['राष्ट्र गान', 'en', 'national anthem'],
    ['दो लाख', 'en', '200000'],
    ['twenty five', 'hi', 'पच्चीस'],
    ['19वीं', 'en', '19th'],
    ['बीजेपी', 'en', 'bjp'],
    ['BJP', 'hi', 'बीजेपी'],
    ['पानीबिजली', 'en', 'power'],
  ])('finds for %s, in %s, %s', async (query, to, expected) => {
    expect(textsOf(await clausesOf(query, to)).flat()).toContain(expected);
  });

  it('puts a phrase first, and keeps its words at half weight', async () => {
    const clauses = await clausesOf('national anthem river', 'hi');
    expect(clauses.map(({ source, weight }) => [source, weight])).toEqual([
      ['national anthem', 1],
      ['national', 0.5],
      ['anthem', 0.5],
      ['river', 1],
    ]);
  });

  it.each([
    ['inflections', 'mice', 'hi', 'चूहा'],
    ['phrases', 'national anthem', 'hi', 'राष्ट्रगान'],
    ['numbers', 'सात', 'en', '7'],
    ['acronyms', 'बीजेपी', 'en', 'bjp'],
    ['transliterateAll', 'कमल', 'en', 'kamal'],
  ])('loses something without %s', async (step, query, to, lost) => {
    expect(textsOf(await clausesOf(query, to)).flat()).toContain(lost);
    expect(textsOf(await clausesOf(query, to, { steps: { [step]: false } })).flat()).not.toContain(lost);
  });

  it.each([
    ['two thousand three hundred', 2300],
    ['1.5 million', 1_500_000],
    ['twenty five lakh', 2_500_000],
    ['five twenty', undefined],
    ['2010 2011', undefined],
  ])('reads %s as %s', (words, value) => {
    expect(valueOf(words.split(' '), NUMBER_WORDS.en)).toBe(value);
  });

  it('always gives shares that add up to 1', async () => {
    const word = fc.constantFrom(
      'नदी',
      'कमल',
      'धोनी',
      'के',
      'एम',
      'एस',
      'दो',
      'लाख',
      '२०',
      'GDP',
      '🙂',
      'प्रधान',
      'मंत्री',
      'constructor',
    );
    const interpreter = new Interpreter('en', own);
    await fc.assert(
      fc.asyncProperty(fc.array(word), async (words) => {
        const { clauses } = await interpreter.interpret(words.join(' '), 'hi');
        for (const { alternatives } of clauses.filter((clause) => clause.alternatives.length > 0)) {
          expect(sum(alternatives.map(({ weight }) => weight))).toBeCloseTo(1);
        }
      }),
    );
  });
});

describe('with a collection', () => {
  it('reaches a spelling beyond the top 5 when the collection has it', async () => {
    const texts = { name: 'Thoni bats', other: 'rain' };
    const [clause] = (await (await searcherOn('en', texts, own)).interpret('धोनी')).clauses;
    expect(clause.alternatives).toMatchObject([{ text: 'thoni', weight: 1 }]);
    expect(
      await idsFound(await searcherOn('en', texts, { ...own, steps: { vocabulary: false } }), 'धोनी'),
    ).toEqual([]);
  });

  it('favours the sense that occurs with the other words', async () => {
    const texts = { a: 'नदी किनारा', b: 'नदी किनारा', c: 'बैंक खाता', d: 'बैंक ऋण', e: 'मौसम', f: 'खेल' };
    const sharesOfBank = async (steps) => {
      const { clauses } = await (await searcherOn('hi', texts, { ...own, steps })).interpret('river bank');
      return Object.fromEntries(clauses[1].alternatives.map(({ text, weight }) => [text, weight]));
    };
    expect(await sharesOfBank({ disambiguation: false })).toEqual({ किनारा: 0.5, बैंक: 0.5 });
    // The link is ln(2 / (2·2/6 + 0.1)) = 0.959, and (1 + 0.959)² : 1 is 0.793 : 0.207.
    expect((await sharesOfBank({})).किनारा).toBeCloseTo(0.793, 3);
  });

  it('finds a compound that the collection writes joined', async () => {
    expect(
      await idsFound(
        await searcherOn('hi', { joined: 'प्रधानमंत्री बोले', other: 'नदी' }, own),
        'prime minister',
      ),
    ).toEqual(['joined']);
  });
});

describe('boilerplate', () => {
  it.each([
    [
      'Relevant documents should contain information about floods. Droughts are not relevant.',
      'should about floods.',
    ],
    ['Floods in Assam, but reports of rain are irrelevant.', 'Floods in Assam,'],
    ['प्रासंगिक प्रलेख में बाढ़ की जानकारी होनी चाहिए। सूखा अप्रासंगिक है।', 'में बाढ़ की चाहिए।'],
  ])('leaves only stop words and the subject of: %s', (text, expected) => {
    expect(withoutBoilerplate(text)).toBe(expected);
  });

  it('does not rank by it, yet leaves titles alone', async () => {
    const texts = { flood: 'A flood', talk: 'Relevant documents contain information' };
    const topics = [
      { id: '1', title: 'documents', narr: 'Relevant documents contain information on a flood.' },
    ];
    const first = async (fields, steps) =>
      (await (await searcherOn('en', texts, { steps })).run(topics, { fields })).run.get('1')[0].id;
    expect(await first(['narr'])).toBe('flood');
    expect(await first(['narr'], { boilerplate: false })).toBe('talk');
    expect(await first(['title'])).toBe('talk');
  });
});
