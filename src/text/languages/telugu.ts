import { defineLanguage, nasalAsAnusvara } from './define.js';

export const TELUGU = defineLanguage({
  rewrites: [
    // The half nasal is no longer spoken, nor is ఱ told from ర.
    [/[\u0c00\u0c01\u0c3c\u0c3d]/g, ''],
    [/ఱ/g, 'ర'],
    nasalAsAnusvara('ం'),
  ],
  stopWords: `
    మరియు లేదా కానీ కాని అయితే కూడా అని అనే అనేది అయిన వంటి ఒక చాలా మాత్రమే
    లో లోని కి కు ను ని తో గా పై యొక్క నుండి నుంచి కోసం ద్వారా వరకు వద్ద మీద గురించి వలన వల్ల తరువాత తర్వాత
    నేను నా నాకు మేము మా మనం మన నువ్వు మీరు మీ అతను అతని ఆమె ఆయన వారు వారి వారికి తన తమ
    ఈ ఆ ఇది అది ఇవి అవి దీని దాని దీనిని ఇక్కడ అక్కడ కొన్ని అన్ని
    ఏ ఏమి ఏమిటి ఏది ఎవరు ఎక్కడ ఎప్పుడు ఎందుకు ఎలా ఎంత ఎన్ని
    ఉంది ఉన్న ఉన్నాయి ఉన్నారు ఉంటుంది ఉంటాయి లేదు కాదు చేసి చేసిన చేశారు`,
  layers: [
    { endings: 'లో లోని లోకి కి కు ను ని ాన్ని తో పై గా నుండి నుంచి', shortestStem: 3 },
    { endings: 'ం ము ములు ముల లు ల ాని', shortestStem: 3 },
    { endings: 'ా ు ్', shortestStem: 2 },
  ],
});
