import { OPTIONAL_SIGNS } from './arabic-script.js';
import { defineLanguage } from './define.js';

export const PERSIAN = defineLanguage({
  rewrites: [
    ...OPTIONAL_SIGNS,
    // Teh marbuta, heh with the ezafe's hamza, and the hehs of Urdu.
    [/[\u0629\u06be\u06c0-\u06c3\u06d5]/g, 'ه'],
    // Yeh with a hamza, and the bari yeh.
    [/[\u0626\u06d2\u06d3]/g, 'ی'],
    [/ؤ/g, 'و'],
    [/آ/g, 'ا'],
  ],
  // The last line holds affixes, which people set off with a space as often as with ZWNJ.
  stopWords: `
    و در به از که را با برای تا بر بی بدون درباره روی بین پس پیش نزد توسط طی
    این آن اینها آنها آنان همین همان من تو او ما شما وی ایشان خود هر همه دیگر چنین یک
    چه چرا چگونه کجا کدام آیا چند یا اما ولی اگر چون زیرا نیز هم نه بلکه بسیار
    است هست هستند نیست بود بوده بودند باشد باشند شد شده شدند شود شوند میشود میشوند
    کرد کرده کردند کردن کند کنند میکند میکنند دارد دارند داشت خواهد
    می نمی ها های هایی ای ی اند ام تر ترین`,
  layers: [
    { endings: 'ها های هایی هایم هایت هایش هایمان هایتان هایشان ترین ی یی', shortestStem: 3 },
    // Many short words only look like these plurals, such as the names of Iran and Tehran.
    { endings: 'ان یان ات', shortestStem: 4 },
  ],
});
