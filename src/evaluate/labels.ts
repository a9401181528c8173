import { UsageError } from '../errors.js';
import type { LabelledQuery, LabelledToken, WordLanguage } from '../formats/labels.js';
import { normaliseDevanagari } from '../text/languages/devanagari.js';
import { canonical } from '../text/spelling.js';
import { ratio } from './shares.js';

export interface PrecisionAndRecall {
  readonly precision: number;
  readonly recall: number;
  readonly f: number;
}

/** The measures of FIRE 2013's query labelling task. A ratio of nothing is 0. */
export interface LabellingScores {
  readonly queries: number;
  /** Those that the gold labels Hindi or English. No other token counts in any measure. */
  readonly tokens: number;
  readonly accuracy: number;
  readonly hindi: PrecisionAndRecall;
  readonly english: PrecisionAndRecall;
  /** The share of queries with every label right, and every spelling that the gold gives. */
  readonly exactQueries: number;
  /** Left out when the gold has no spellings. `exactPairs` is the share right among tokens that both call Hindi. */
  readonly transliteration?: PrecisionAndRecall & { readonly exactPairs: number };
}

interface Judged {
  readonly gold: LabelledToken;
  readonly given: LabelledToken;
}

function precisionAndRecall(right: number, given: number, wanted: number): PrecisionAndRecall {
  return {
    precision: ratio(right, given),
    recall: ratio(right, wanted),
    f: ratio(2 * right, given + wanted),
  };
}

const isLabelledRight = ({ gold, given }: Judged): boolean => gold.language === given.language;

/** Ways of writing one word, such as with and without the nukta, count as the same. */
function isSpeltRight({ gold, given }: Judged): boolean {
  const fold = (spelling = ''): string =>
    normaliseDevanagari(canonical(spelling).replace(/[^\p{L}\p{M}\p{N}]/gu, ''));
  return gold.spelling !== undefined && fold(gold.spelling) === fold(given.spelling);
}

function scoreLanguage(tokens: readonly Judged[], language: WordLanguage): PrecisionAndRecall {
  const given = tokens.filter((token) => token.given.language === language);
  const wanted = tokens.filter((token) => token.gold.language === language);
  return precisionAndRecall(given.filter(isLabelledRight).length, given.length, wanted.length);
}

function scoreSpellings(tokens: readonly Judged[]): LabellingScores['transliteration'] {
  const wanted = tokens.filter(({ gold }) => gold.spelling !== undefined);
  if (wanted.length === 0) return undefined;
  // A spelling of a Hindi word for which the gold has none can be called neither right nor wrong.
  const given = tokens.filter(
    ({ gold, given }) => given.spelling && (gold.spelling || gold.language === 'en'),
  );
  const right = wanted.filter(isSpeltRight).length;
  const exactPairs = ratio(right, wanted.filter(isLabelledRight).length);
  return { ...precisionAndRecall(right, given.length, wanted.length), exactPairs };
}

/** `given` has the same queries and tokens as `gold`, in the same order. */
export function scoreLabels(
  gold: readonly LabelledQuery[],
  given: readonly LabelledQuery[],
): LabellingScores {
  if (gold.length !== given.length || gold.some((query, index) => query.length !== given[index]!.length)) {
    throw new UsageError('the labels to score must have the same queries and tokens as the gold');
  }
  const queries = gold
    .map((query, index) =>
      query.flatMap((token, at) => (token.language ? { gold: token, given: given[index]![at]! } : [])),
    )
    .filter((query) => query.length > 0);
  const tokens = queries.flat();
  const isRight = (token: Judged): boolean =>
    isLabelledRight(token) && (!token.gold.spelling || isSpeltRight(token));
  return {
    queries: queries.length,
    tokens: tokens.length,
    accuracy: ratio(tokens.filter(isLabelledRight).length, tokens.length),
    hindi: scoreLanguage(tokens, 'hi'),
    english: scoreLanguage(tokens, 'en'),
    exactQueries: ratio(queries.filter((query) => query.every(isRight)).length, queries.length),
    transliteration: scoreSpellings(tokens),
  };
}

/** Each measure under its name in FIRE's tables. */
export function namedLabellingScores(scores: LabellingScores): [name: string, value: number][] {
  const three = (name: string, { precision, recall, f }: PrecisionAndRecall): [string, number][] => [
    [`${name} precision`, precision],
    [`${name} recall`, recall],
    [`${name} F`, f],
  ];
  const { accuracy, hindi, english, transliteration, exactQueries } = scores;
  const named: [string, number][] = [
    ['Labelling accuracy', accuracy],
    ...three('English', english),
    ...three('Hindi', hindi),
  ];
  if (transliteration) {
    named.push(...three('Transliteration', transliteration), [
      'Exact transliteration pairs',
      transliteration.exactPairs,
    ]);
  }
  return [...named, ['Exact query match', exactQueries]];
}
