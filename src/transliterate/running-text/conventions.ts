import type { Direction } from '../../formats/records.js';
import type { Rewrite } from '../../text/languages/define.js';
import { type Script, scriptOfLanguage } from '../../text/script.js';
import { writingOf } from '../direction.js';
import { fromDevanagari, isBrahmic } from '../letters/brahmic.js';

/** Rewrites of a phrase in canonical spelling, before its words are spelt and after. */
export interface Conventions {
  readonly before: readonly Rewrite[];
  readonly after: readonly Rewrite[];
}

/* While its words are spelt, a phrase marks Urdu's links between them: + is the izafat, & is "and", and = an ending. */

const FROM_URDU: readonly Rewrite[] = [
  [/\u0650 /g, '+'],
  [/(?:\u06c2|\u06c0|ہ\u0654) /g, 'ہ+'],
  [/ و /g, '&'],
  [/(?<=[ےںوؤ]) (?=گ[ایے]( |$))/g, '='],
];

/** Urdu writes the future's ending apart, and a pronoun's postposition too. */
const FOR_URDU: Partial<Record<Script, readonly Rewrite[]>> = {
  Devanagari: [
    [/-ए-/g, '+'],
    [/-ओ-/g, '&'],
    [/(?<=[ूऊ][ंँ]|[ेए][ंँ]?|(?:^| )हों?)(?<!मे|मूं|मूँ)(?=ग[ाीे]( |$))|(?<=[ोओ])(?=गे( |$))/g, ' '],
    [/(?<=(?:^| )(?:[इउ][सन]|[जक]िस|जिन|मैं|हम|तुम|आप|मुझ|[इउ]न्हों))(?=(?:ने|क[ाीेो]|से|में)( |$))/g, ' '],
  ],
  Latin: [
    [/-e-/g, '+'],
    [/-o-/g, '&'],
    [/(?<=[a-z](?:un|oon|e)|\bhon?)(?<!me)(?=g[ai]\b)|(?<=[a-z](?:en|o)|\bhon)(?<!llen|reven)(?=ge\b)/g, ' '],
    [/(?<=\b(?:[iu]s|un|[jk]is|hum|tum|aap|mujh|[iu]nhon))(?=(?:ne|k[aieo]|se)\b)/g, ' '],
    [/\bmaine\b/g, 'main ne'],
  ],
};

const INTO_URDU: readonly Rewrite[] = [
  [/ہ\+/g, '\u06c2 '],
  [/(?<=[او])\+/g, 'ئے '],
  [/\+/g, '\u0650 '],
  [/&/g, ' و '],
];

/** A letter's form often depends on its place in the word, which another Indic script does not show. */
const LETTER_FORMS: Partial<Record<Script, readonly Rewrite[]>> = {
  Bengali: [
    [/ত্(?!\p{L})/gu, 'ৎ'],
    [/ং(?=[ত-ধ])/g, 'ন্'],
    // The anusvara of a nasal vowel would be read as ng.
    [/(?<=[ীূেৈোঈএ])ং(?!\p{L})/gu, 'ঁ'],
  ],
  Gurmukhi: [
    [/([ਨਮ])੍\1/g, 'ੰ$1'],
    [/([ਕ-ਹ])੍\1/g, 'ੱ$1'],
    [/੍(?![ਰਵਹ])/g, ''],
    [/ਁ/g, 'ਂ'],
    [/(?<=[ਅਇਕ-ਹਿੁੂ])ਂ/g, 'ੰ'],
  ],
  Tamil: [
    [/ந்(?![தந])/g, 'ன்'],
    [/(?<![\p{L}\p{M}])ன(?!்)|ன(?=்த)/gu, 'ந'],
  ],
  Telugu: [[/(?<=\p{L}\p{M}?)మ్(?!\p{L})/gu, 'ం']],
  Malayalam: [
    [/ം(?=[ത-ധ])/g, 'ന്'],
    // A last consonant is a chillu, unless it closes a cluster, which keeps a half vowel.
    [/(?<!്)ണ്(?!\p{L})/gu, 'ൺ'],
    [/(?<!്)ന്(?!\p{L})/gu, 'ൻ'],
    [/(?<!്)(?:[രറ]്(?!\p{L})|ര്(?=[ക-മല-ഹ]))/gu, 'ർ'],
    [/(?<!്)ല്(?!\p{L})/gu, 'ൽ'],
    [/(?<!്)ള്(?!\p{L})/gu, 'ൾ'],
    [/(?<=[\p{L}ാ-ൌ])മ്(?!\p{L})/gu, 'ം'],
  ],
};

export function conventionsOf(direction: Direction): Conventions {
  const [from, to] = [scriptOfLanguage(direction.from), scriptOfLanguage(direction.to)];
  if (!from || !to) return { before: [], after: [] };
  // Roman spelling does show these: ആണ് is `aanu`, and ആൺ is `aan`.
  const forms = (from !== 'Latin' && LETTER_FORMS[to]) || [];
  if (writingOf(direction.to) === 'ur') return { before: FOR_URDU[from] ?? [], after: INTO_URDU };
  if (writingOf(direction.from) === 'ur') return { before: FROM_URDU, after: [...linksIn(to), ...forms] };
  return { before: [], after: forms };
}

export function rewritten(text: string, rewrites: readonly Rewrite[]): string {
  return rewrites.reduce((result, [pattern, replacement]) => result.replace(pattern, replacement), text);
}

function linksIn(script: Script): Rewrite[] {
  const [izafat, and] = isBrahmic(script) ? fromDevanagari('एओ', script) : 'eo';
  return [
    [/\+/g, `-${izafat}-`],
    [/&/g, `-${and}-`],
    [/=/g, ''],
  ];
}
