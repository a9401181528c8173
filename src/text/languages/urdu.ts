import { OPTIONAL_SIGNS } from './arabic-script.js';
import { defineLanguage } from './define.js';

export const URDU = defineLanguage({
  rewrites: [
    ...OPTIONAL_SIGNS,
    // Arabic heh, teh marbuta, and heh with the izafat's hamza.
    [/[\u0629\u0647\u06c0\u06c2\u06c3\u06d5]/g, 'ہ'],
    // The two-eyed heh marks aspiration, which neither a vowel nor the start of a word can have.
    [/(?<=^|[اآو])ھ/g, 'ہ'],
    // A glide is written with a hamza, a yeh or both.
    [/\u06d3|ئی?ے/g, 'یے'],
    // Inside a word, the bari yeh and the dotless noon look like the ordinary letters.
    [/ے(?=.)/g, 'ی'],
    [/ں(?=.)/g, 'ن'],
  ],
  stopWords: `
    کا کی کے کو میں سے پر پہ نے تک لیے کیلیے ساتھ بعد دوران بارے والا والی والے تحت
    مجھے میرا میری میرے ہم ہمیں ہمارا ہماری ہمارے تم آپ یہ وہ یہی وہی یہاں وہاں اس اسے اسی ان انہیں انھیں انہوں انھوں
    جو جس جسے جن جنہیں جنہوں جہاں جب تب اپنا اپنی اپنے کوئی کسی کچھ سب ایسا ایسی ایسے جیسا جیسی جیسے
    کیا کون کب کہاں کیوں کیسا کیسی کیسے کتنا کتنی کتنے کس کسے کن
    اور و یا کہ تو ہی بھی نہ نہیں لیکن مگر اگر کیونکہ جبکہ بلکہ ایک سا سی بہت
    ہے ہیں ہوں تھا تھی تھے تھیں ہو ہونا ہونے ہوتا ہوتی ہوتے ہوگا ہوگی ہوا ہوئی ہوئے گا گی گے
    کر کرنا کرنے کرتا کرتی کرتے کریں کیے گیا گئی گئے جا جانا جانے جاتا جاتی جاتے جائے
    رہا رہی رہے سکتا سکتی سکتے چاہیے دیا دی دیے`,
  layers: [{ endings: 'ا ہ ی ے وں یں یاں یوں اؤں ائیں', shortestStem: 2 }],
});
