import type { Rewrite } from '../../text/rewrites.js';
import type { Script } from '../../text/script.js';

/** A letter's form often depends on its place in the word, which another Indic script does not show. */
export const LETTER_FORMS: Partial<Record<Script, readonly Rewrite[]>> = {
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
