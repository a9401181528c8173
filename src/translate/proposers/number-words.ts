import { normaliseDevanagari } from '../../text/languages/devanagari.js';

export interface NumberWords {
  /** Normalised word → its value, multipliers such as लाख included. */
  readonly values: ReadonlyMap<string, number>;
  /** How an ordinal is written in digits. */
  ordinal(value: number): string;
}

const list = (words: string): string[] => words.trim().split(/\s+/);

const HINDI_BELOW_HUNDRED = list(`
  शून्य एक दो तीन चार पांच छह सात आठ नौ दस ग्यारह बारह तेरह चौदह पंद्रह सोलह सत्रह अठारह उन्नीस
  बीस इक्कीस बाईस तेईस चौबीस पच्चीस छब्बीस सत्ताईस अट्ठाईस उनतीस तीस इकतीस बत्तीस तैंतीस चौंतीस पैंतीस छत्तीस सैंतीस अड़तीस उनतालीस
  चालीस इकतालीस बयालीस तैंतालीस चौवालीस पैंतालीस छियालीस सैंतालीस अड़तालीस उनचास
  पचास इक्यावन बावन तिरपन चौवन पचपन छप्पन सत्तावन अट्ठावन उनसठ साठ इकसठ बासठ तिरसठ चौंसठ पैंसठ छियासठ सड़सठ अड़सठ उनहत्तर
  सत्तर इकहत्तर बहत्तर तिहत्तर चौहत्तर पचहत्तर छिहत्तर सतहत्तर अठहत्तर उन्यासी
  अस्सी इक्यासी बयासी तिरासी चौरासी पचासी छियासी सत्तासी अट्ठासी नवासी
  नब्बे इक्यानवे बानवे तिरानवे चौरानवे पचानवे छियानवे सत्तानवे अट्ठानवे निन्यानवे`);
const HINDI_MULTIPLIERS = { सौ: 100, हजार: 1e3, लाख: 1e5, मिलियन: 1e6, करोड़: 1e7, अरब: 1e9, बिलियन: 1e9 };

const ENGLISH_BELOW_TWENTY = list(`zero one two three four five six seven eight nine ten
  eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen`);
const ENGLISH_TENS = list('twenty thirty forty fifty sixty seventy eighty ninety');
const ENGLISH_MULTIPLIERS = {
  hundred: 100,
  thousand: 1e3,
  lakh: 1e5,
  million: 1e6,
  crore: 1e7,
  billion: 1e9,
};
const ENGLISH_ORDINAL_ENDINGS: Partial<Record<Intl.LDMLPluralRule, string>> = {
  one: 'st',
  two: 'nd',
  few: 'rd',
};

const HINDI: NumberWords = {
  values: new Map(
    [
      ...HINDI_BELOW_HUNDRED.map((word, value) => [word, value] as const),
      ...Object.entries(HINDI_MULTIPLIERS),
    ].map(([word, value]) => [normaliseDevanagari(word), value]),
  ),
  ordinal: (value) => `${value}वीं`,
};

const ENGLISH: NumberWords = {
  values: new Map([
    ...ENGLISH_BELOW_TWENTY.map((word, value) => [word, value] as const),
    ...ENGLISH_TENS.map((word, index) => [word, 20 + 10 * index] as const),
    ...Object.entries(ENGLISH_MULTIPLIERS),
  ]),
  ordinal: (value) =>
    `${value}${ENGLISH_ORDINAL_ENDINGS[new Intl.PluralRules('en', { type: 'ordinal' }).select(value)] ?? 'th'}`,
};

export const NUMBER_WORDS: Partial<Record<string, NumberWords>> = { hi: HINDI, en: ENGLISH };
