import { normaliseDevanagari, shortenVowels } from './devanagari.js';
import { type LanguageRules, suffixStripper, wordSet } from './rules.js';

const POSTPOSITIONS = 'का की के को में से पर पे ने तक लिए द्वारा साथ बाद दौरान बारे वाला वाली वाले तहत';
const PRONOUNS = `
  मैं मुझे मेरा मेरी मेरे हम हमें हमारा हमारी हमारे तुम आप आपका आपकी आपके आपको यह वह ये वे वो यही वही यहाँ वहाँ
  इस इसे इसका इसकी इसके इसको इसने इसमें इससे इसी इन इन्हें इनका इनकी इनके इनको इनमें इनसे इन्होंने
  उस उसे उसका उसकी उसके उसको उसने उसमें उससे उसी उन उन्हें उनका उनकी उनके उनको उनमें उनसे उन्होंने
  जो जिस जिसे जिसका जिसकी जिसके जिसको जिसने जिसमें जिससे जिन जिन्हें जिनका जिनकी जिनके जिनमें जिन्होंने जहाँ जब तब
  अपना अपनी अपने कोई किसी कुछ सभी ऐसा ऐसी ऐसे जैसा जैसी जैसे`;
const QUESTION_WORDS = `
  क्या कौन कौनसा कौनसी कौनसे कब कहाँ क्यों कैसा कैसी कैसे कितना कितनी कितने
  किस किसे किसका किसकी किसके किसको किसने किसमें किससे किन किन्हें किनके`;
const PARTICLES = 'और व एवं तथा या अथवा कि तो ही भी न नहीं लेकिन परन्तु किन्तु मगर यदि अगर क्योंकि जबकि एक सा सी बहुत';
const AUXILIARIES = `
  है हैं हूँ था थी थे थीं हो हों होना होने होता होती होते होगा होगी होंगे हुआ हुई हुए हुईं
  कर करना करने करता करती करते करें करके किया किए गया गई गए गईं जा जाना जाने जाता जाती जाते जाए जाएगा
  रहा रही रहे सकता सकती सकते चाहिए दिया दी दिए`;

/** Endings of nouns, adjectives and verbs, in the manner of Ramanathan and Rao's lightweight stemmer. */
const NOUN_ENDINGS = 'ा ि ी ु ू े ो ें ों ां ीं ई ए ओ एं ओं ाएं ाओं ुएं ुओं ियां ियों इयां इयों ाइयां ाइयों';
const VERB_ENDINGS = `
  ना नी ने नाएं नाओं ता ती ते तीं ताएं ताओं कर िए ेगा ेगी ेंगे ेंगी ूंगा ूंगी ोगे ोगी एगा एगी एंगे एंगी
  ाना ानी ाने ाता ाती ाते ातीं ाकर ाया ाई ाईं ाए ाओ ाइए ाएगा ाएगी ाएंगे ाएंगी ाऊंगा ाऊंगी ाओगे ाओगी`;

const stripEnding = suffixStripper(wordSet(`${NOUN_ENDINGS} ${VERB_ENDINGS}`), 2);

export const HINDI: LanguageRules = {
  normalise: normaliseDevanagari,
  stopWords: wordSet(
    [POSTPOSITIONS, PRONOUNS, QUESTION_WORDS, PARTICLES, AUXILIARIES].join(' '),
    normaliseDevanagari,
  ),
  // Long vowels fold last: before stemming they would hide endings such as ेगी.
  stem: (word) => shortenVowels(stripEnding(word)),
};
