import { defineLanguage, nasalAsAnusvara } from './define.js';

export const ORIYA = defineLanguage({
  rewrites: [
    // A letter typed as the glyphs it looks like.
    [/ଅା/g, 'ଆ'],
    [/ଯ\u0b3c/g, 'ୟ'],
    [/[\u0b3c\u0b01\u0b3d]/g, ''],
    // One sound, and under a consonant one shape.
    [/ଵ|(?<=୍)ୱ/g, 'ବ'],
    nasalAsAnusvara('ଂ'),
    [/(?<=.)୍$/g, ''],
  ],
  stopWords: `
    ଓ ଏବଂ ଆଉ ବା କିମ୍ବା କିନ୍ତୁ ଯଦି ତେବେ ତ ମଧ୍ୟ ବି ହିଁ ନ ନା ନାହିଁ ନୁହେଁ ବୋଲି ଏକ ଗୋଟିଏ ଜଣେ ବହୁତ
    ର ରେ ରୁ କୁ ପାଇଁ ସହ ସହିତ ଦ୍ୱାରା ଠାରୁ ଉପରେ ମଧ୍ୟରେ ପରେ ପର୍ଯ୍ୟନ୍ତ ଭାବେ ଭାବରେ
    ମୁଁ ମୋର ମୋତେ ଆମେ ଆମର ତୁମେ ଆପଣ ସେ ତାଙ୍କ ତାଙ୍କର ତାଙ୍କୁ ତାହା ସେମାନେ ସେମାନଙ୍କ ଏ ଏହା ଏହି ଏହାର ଏହାକୁ ସେହି
    ଯେ ଯାହା ଯେଉଁ ଏଠାରେ ନିଜ କିଛି କୌଣସି ସବୁ କଣ କି କିଏ କେବେ କେଉଁ କେଉଁଠି କାହିଁକି କିପରି କେତେ
    ଅଟେ ଅଛି ଅଛନ୍ତି ଥିଲା ଥିଲେ ଥିବା ହୁଏ ହେବ ହେଲା ହୋଇ ହେଉଛି ହୋଇଛି ହୋଇଥିଲା କରି କରେ କରିବା କରନ୍ତି କରିଥିଲେ`,
  layers: [
    { endings: 'ରେ ରୁ କୁ ଂକୁ ମାନଂକୁ ଠାରୁ ଠାରେ', shortestStem: 2 },
    { endings: 'ର', shortestStem: 2, after: /[^୍]$/ },
    { endings: 'ଂକ ମାନେ ମାନଂକ ଗୁଡିକ ଟି', shortestStem: 2, after: /[^୍]$/ },
    // Nouns such as ସରକାର end as a genitive does, and must lose that in every form.
    { endings: 'ର', shortestStem: 2, after: /[^୍]$/ },
  ],
});
