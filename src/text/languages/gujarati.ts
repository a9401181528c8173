import { defineLanguage, nasalAsAnusvara } from './define.js';

const GENITIVE = 'નો ની નું ના નાં ને';

export const GUJARATI = defineLanguage({
  rewrites: [
    [/[\u0abc\u0a83\u0abd]/g, ''],
    // The vowels of English loans are mostly written as the plain ones.
    [/ૉ/g, 'ો'],
    [/ૅ/g, 'ે'],
    // A vowel typed as the two glyphs it looks like.
    [/ાે/g, 'ો'],
    [/ાૈ/g, 'ૌ'],
    [/અા/g, 'આ'],
    [/અે|ઍ/g, 'એ'],
    [/અો|આે|ઑ/g, 'ઓ'],
    [/ઁ/g, 'ં'],
    nasalAsAnusvara('ં'),
    // Vowel length is not heard, so it is often misspelt.
    [/ૂ/g, 'ુ'],
    [/ી(?=.)/g, 'િ'],
    [/(?<=.)્$/g, ''],
  ],
  stopWords: `
    ${GENITIVE} માં થી પર માટે સાથે દ્વારા સુધી પછી બાદ તરીકે વિશે દરમિયાન
    હું મને મારા મારી મારું અમે આપણે તું તમે આ એ તે તેઓ તેને તેના તેની તેનો તેનું તેણે તેમાં તેમ તેમણે તેમને તેમના તેમની
    જે જેમ જેને જેમાં જ્યારે ત્યારે જ્યાં ત્યાં અહીં પોતાના કોઈ બધા એવા એવી એવું
    શું કોણ ક્યારે ક્યાં કેમ કેવી કયા કયું કેટલા
    અને તથા કે અથવા પણ પરંતુ જો તો જ ન નથી નહીં એક ખૂબ
    છે છું છો છીએ હતા હતી હતું હતો હોય હશે થાય થઈ થયા થયું થયો કરી કરે કરવા કરવામાં કર્યો કર્યું કર્યા શકે રહ્યા`,
  layers: [
    { endings: 'માં થી માંથી', shortestStem: 2 },
    { endings: GENITIVE, shortestStem: 3 },
    { endings: 'ઓ એ ઓએ', shortestStem: 2 },
    // Nouns such as કંપની end as a genitive does, and must lose that in every form.
    { endings: `${GENITIVE} નિ`, shortestStem: 3 },
    { endings: 'ા ાં િ ી ું ે ો', shortestStem: 2 },
  ],
});
