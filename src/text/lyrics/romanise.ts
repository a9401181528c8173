import { normaliseDevanagari } from '../languages/devanagari.js';
import { canonical } from '../spelling.js';

/** From entries such as `क=k`, separated by white space. */
function spellings(entries: string): Map<string, string> {
  return new Map(entries.split(/\s+/).map((entry) => entry.split('=') as [string, string]));
}

const CONSONANTS =
  spellings(`क=k ख=kh ग=g घ=gh ङ=n च=ch छ=chh ज=j झ=jh ञ=n ट=t ठ=th ड=d ढ=dh ण=n त=t थ=th द=d ध=dh
  न=n प=p फ=ph ब=b भ=bh म=m य=y र=r ल=l ळ=l व=v श=sh ष=sh स=s ह=h`);
/** What takes the place of a consonant's own `a`. */
const VOWEL_SIGNS = spellings('ा=aa ि=i ी=i ु=u ू=u ृ=ri े=e ै=ai ो=o ौ=au ्=');
const OTHER_LETTERS = spellings('अ=a आ=aa इ=i ई=i उ=u ऊ=u ऋ=ri ए=e ऐ=ai ओ=o औ=au ं=n ॐ=om');

/** Letter by letter, with the silent `a` left off the end of the word. */
function fromDevanagari(word: string): string {
  // ॉ stands for the English o, and ज्ञ is said as gy.
  const letters = [...normaliseDevanagari(word.replace(/ॉ(?!ं)/g, 'ो').replaceAll('ज्ञ', 'ग्य'))];
  const spell = (letter: string, at: number): string => {
    const consonant = CONSONANTS.get(letter);
    if (!consonant) return VOWEL_SIGNS.get(letter) ?? OTHER_LETTERS.get(letter) ?? letter;
    const next = letters[at + 1];
    return next === undefined || VOWEL_SIGNS.has(next) ? consonant : `${consonant}a`;
  };
  return letters.map(spell).join('');
}

/** The marks of ITRANS that lower case would lose: `meM`, `kRRiShNa`, `j~nAna`. */
function fromItrans(word: string): string {
  if (!/[a-z]/.test(word)) return word;
  return word
    .replace(/(?<=[aeiouAIU])M(?![aeiouAIU])/g, 'n')
    .replace(/R[R^][iI]/g, 'ri')
    .replace(/j~n/g, 'gy');
}

/** IAST, ISO 15919 and their relatives: `cā̃d`, `meṃ`, `kṛṣṇa`. */
function fromAccented(word: string): string {
  return word
    .normalize('NFD')
    .replace(/jn\u0303/g, 'gy')
    .replace(/m[\u0307\u0310\u0323]|n?\u0303/g, 'n')
    .replace(/r\u0325|(?<![aeiou]\p{M}?)r\u0323(?![aeiouh])/gu, 'ri')
    .replace(/c(?!h)/g, 'ch')
    .replace(/[\u0300-\u036f]/g, '');
}

/** A word of Devanagari, ITRANS or accented Roman, as people type it in plain Roman. Other scripts stay. */
export function romanise(word: string): string {
  const form = canonical(fromItrans(word)).replace(/[^\p{L}\p{M}\p{Nd}]/gu, '');
  if (/\p{Script=Devanagari}/u.test(form)) return fromDevanagari(form);
  return /[\u00c0-\u036f\u1e00-\u1eff]/.test(form) ? fromAccented(form) : form;
}
