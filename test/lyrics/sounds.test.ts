import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createAnalyzer, restoreAnalyzer } from '../../src/text/analyzers.js';
import { soundKey } from '../../src/text/lyrics/sound-key.js';
import { soundsOf } from '../../src/text/lyrics/sounds.js';

const sung = (text) =>
  soundsOf(text)
    .map((word) => word.text)
    .join(' ');

describe('sound keys', () => {
  it.each([
    ['a last nasal', 'सपनों sapno sapnon sapanon SAPNON'],
    ['vowel length', 'रानी rani raani ranee raanii'],
    ['the silent a', 'धड़कन dhadkan dhadakan dadkan'],
    ['aspirates and doubles', 'अच्छा achha accha acha achchha'],
    ['the nukta', 'ज़िंदगी \u095bिन्दगी जिंदगी zindagi jindagee'],
    ['v and w', 'दीवाना deewana diwana divaanaa'],
    ['f and ph', 'फिर phir fir'],
    ['q and k', 'इश्क़ ishq ishk'],
    ['a last h', 'ये yeh ye'],
    ['e before h', 'कहना kehna kahna kahanaa'],
    ['glides', 'आएगी आयेगी aayegi aaegi ayegee'],
    ['ai and e', 'में मैं mein main mai me'],
    ['au and o', 'मौसम mausam mousam mosam'],
    ['a nasal before b', 'अंबर अम्बर ambar anbar'],
    ['ज्ञ', 'ज्ञान gyan j~nAn jñān'],
    ['ऋ', 'कृपा kripa kRRipA kṛpā kr̥pā'],
    ['ITRANS', 'आँखों aankhon aa.Nkho.n AMkhoM'],
    ['accents', 'चाँद chand cā̃d cāṁd chāñd'],
    ['chat spelling', 'नहीं nahin nahi nhi'],
  ])('folds %s', (_, spellings) => {
    const keys = soundsOf(spellings).map(({ key }) => key);
    expect(keys).toEqual(spellings.split(' ').map(() => keys[0]));
  });

  it('keeps different words apart', () => {
    const words = ['मेरा', 'मेरी', 'मेरे', 'तेरा', 'दिल', 'दाल', 'चल', 'कल', 'आग', 'गा', '1000', '10'];
    expect(new Set(words.map(soundKey)).size).toBe(words.length);
  });
});

describe('what is sung', () => {
  it.each([
    ['लता: नदी किनारे (२)\nरफ़ी :\tदीप जले -२', 'नदी किनारे दीप जले'],
    ['Asha & Kishore: nadi kinare x2\nboth: deep jale (3 times)', 'nadi kinare deep jale'],
    ['Kishore Kumar:\n[Verse 1]\n(Chorus) nadi kinare 2x', 'nadi kinare'],
    ['(nadi kinare) - 2', 'nadi kinare'],
    ['दु:ख के 2 दिन', 'दु ख के 2 दिन'],
    ['maine kaha: chalo', 'maine kaha chalo'],
    ['nadi:', 'nadi'],
  ])('in %j', (text, expected) => expect(sung(text)).toBe(expected));

  it('gives each word its place in any text', () => {
    const piece = fc.oneof(
      fc.constantFrom('लता: ', '(2)', '\n', 'दिल', ' ', '.n', '𑀓'),
      fc.string({ unit: 'binary' }),
    );
    fc.assert(
      fc.property(fc.array(piece), (pieces) => {
        const text = pieces.join('');
        for (const word of soundsOf(text)) expect(text.slice(word.start, word.end)).toBe(word.text);
      }),
    );
  });
});

describe('the lyrics analyzer', () => {
  const analyzer = createAnalyzer('hi', 'lyrics');

  it('gives the terms that indexes of version 1 hold', () => {
    const terms = restoreAnalyzer({ profile: 'lyrics', language: 'hi', version: 1 }).terms('मेरे sapnon');
    expect(terms).toEqual('_mer _spn ^^^m ^^me ^mer mere eres resp espn spno'.split(' '));
  });

  it('gives no terms for a text without words', () => {
    expect(analyzer.terms(' … 😀 ^_^')).toEqual([]);
  });

  it('gives only well-formed terms, which every engine can store', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'binary' }), (text) => {
        for (const term of analyzer.terms(`${text} 𑀓𑀔𑀕 a`)) expect(term).not.toMatch(/\p{Surrogate}|\s/u);
      }),
    );
  });
});
