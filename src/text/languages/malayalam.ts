import { defineLanguage } from './define.js';

export const MALAYALAM = defineLanguage({
  rewrites: [
    // Much text has lost the ZWJ of its old-style chillus, which leaves the consonant and a virama.
    [/ൺ/g, 'ണ്'],
    [/ൻ/g, 'ന്'],
    [/[ർൎ]/g, 'ര്'],
    [/ൽ/g, 'ല്'],
    [/ൾ/g, 'ള്'],
    [/ൿ/g, 'ക്'],
    // The older spellings of au and of the half u.
    [/ൌ/g, 'ൗ'],
    [/ു്/g, '്'],
    // A vowel typed as the two glyphs it looks like.
    [/െെ/g, 'ൈ'],
    [/ഇൗ/g, 'ഈ'],
    [/ഉൗ/g, 'ഊ'],
    [/ഒാ/g, 'ഓ'],
    [/എെ/g, 'ഐ'],
  ],
  stopWords: `
    ഒരു എന്ന എന്ന് എന്നു എന്നും എന്നീ എന്നിവ എന്നാണ് എന്നാൽ പക്ഷേ അഥവാ അല്ലെങ്കിൽ കൂടാതെ തന്നെ മാത്രം വളരെ
    ൽ ലെ ന് ന്റെ നിന്ന് നിന്നു നിന്നും വരെ മുതൽ ശേഷം കൊണ്ട് വേണ്ടി കുറിച്ച് പോലെ
    ഞാൻ എന്റെ എനിക്ക് ഞങ്ങൾ നാം നമ്മുടെ നീ നിങ്ങൾ അവൻ അവൾ അവർ അവരുടെ അദ്ദേഹം ഇദ്ദേഹം അദ്ദേഹത്തിന്റെ തന്റെ
    ഈ ആ ഇത് അത് ഇതു അതു ഇവ അവ ഇതിന്റെ അതിന്റെ ഇതിൽ അതിൽ ഇവിടെ അവിടെ ചില പല എല്ലാ മറ്റു മറ്റ്
    എന്ത് എന്താണ് ആര് ആരാണ് ഏത് എവിടെ എപ്പോൾ എങ്ങനെ എത്ര
    ആണ് ആയി ആയ ആയിരുന്നു ഉണ്ട് ഉള്ള ഇല്ല അല്ല ചെയ്തു ചെയ്യുന്ന ചെയ്യുന്നു`,
  layers: [
    { endings: 'ില് ിലെ ിലും ിലേക്ക് ിന്റെ ്റെ ുടെ ിന് ിനെ െ ോട് ിനോട് ക്ക് ും ാണ്', shortestStem: 3 },
    { endings: 'കള് കള ങ്ങള് ങ്ങള ത്ത ം', shortestStem: 2 },
    // The glide between a vowel and an ending.
    { endings: 'യ യ്', shortestStem: 3, after: /[^്]$/ },
    { endings: '് ു', shortestStem: 2 },
  ],
});
