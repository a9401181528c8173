import { layeredStemmer } from './define.js';
import { normaliseDevanagari, shortenVowels } from './devanagari.js';
import { type LanguageRules, wordSet } from './rules.js';

const STOP_WORDS = `
  आणि व किंवा पण परंतु तर जर की म्हणून म्हणजे तसेच ही न नाही नाहीत एक एका खूप
  चा ची चे च्या ला ने मध्ये साठी वर पासून पर्यंत नंतर द्वारे
  मी मला माझा माझी माझे आम्ही आपण तू तुम्ही हा हे या ह्या तो ती ते त्या जो जी जे ज्या येथे तेथे
  त्याला त्याने त्याचा त्याची त्याचे त्याच्या तिला तिने तिच्या त्यांना त्यांनी त्यांचा त्यांची त्यांचे त्यांच्या
  यांनी यांचे यांच्या आपल्या काही सर्व असा अशी असे अशा
  काय कोण कधी केव्हा कुठे कोठे का कसा कशी कसे किती कोणता कोणती कोणते कोणत्या
  आहे आहेत होता होती होते होत असतो असते असतात असून असलेल्या झाला झाली झाले
  केला केली केले करून करण्यात करतात जातो जाते आला आली आले`;

/** The vowel of English "at" has a letter of its own, and is also typed in two parts. */
const normalise = (form: string): string => normaliseDevanagari(form.replaceAll('ॲ', 'अॅ'));

const stripEndings = layeredStemmer([
  { endings: 'मध्ये मधील मधून साठी कडे कडून मुळे पासून पर्यंत नंतर', shortestStem: 2 },
  // These follow the oblique form, which ends in a vowel.
  { endings: 'चा ची चे च्या ला ना ने नी त तील तून हून वर वरील', shortestStem: 3, after: /[ा-ौं]$/ },
  { endings: 'ा ां ि ी ीं ू े ें ो ्य ्या ्यां', shortestStem: 2 },
]);

export const MARATHI: LanguageRules = {
  normalise,
  stopWords: wordSet(STOP_WORDS, normalise),
  stem: (word) => shortenVowels(stripEndings(word)),
};
