import { formatTable } from '../../../src/formats/report-table.js';
import { assessTransliterator } from '../../../src/transliterate/assess/assessment.js';
import { loadBundledTransliterator } from '../../../src/transliterate/bundled.js';
import { NEIGHBOURS, testNamesakes } from '../../resources/sources/hindi-pairs.js';
import type { Findings, Suite } from '../suite.js';

/** Top-1 in Srivastava and Bhat (2013), on their own test sets. */
const PUBLISHED: Record<string, number> = {
  ur: 0.58,
  bn: 0.5,
  gu: 0.59,
  pa: 0.6,
  ta: 0.31,
  te: 0.27,
  ml: 0.11,
};
const HEADER = [
  'Hindi to',
  'Words',
  'Top-1',
  'Published',
  'Mean F',
  'MRR',
  'MAPref',
  'Consonants, by letter',
  'Consonants, by word',
  'Top-1 into Hindi',
];

/** The bundled models between Hindi and seven languages, on pairs that were kept out of their training. */
export const measure: Suite = async ({ data }) => {
  const figures: Findings['figures'] = {};
  const rows = [];
  for (const language of NEIGHBOURS) {
    const pairs = await testNamesakes(data, language);
    const turned = pairs.map(({ source, target, count }) => ({ source: target, target: source, count }));
    const outward = await loadBundledTransliterator({ from: 'hi', to: language });
    const inward = await loadBundledTransliterator({ from: language, to: 'hi' });
    const scores = (await assessTransliterator(outward, pairs)).perWord;
    const top1 = scores.accuracy[0]!;
    const top1Back = (await assessTransliterator(inward, turned)).perWord.accuracy[0]!;
    figures[`neighbours.hi-${language}.top-1`] = top1;
    figures[`neighbours.${language}-hi.top-1`] = top1Back;
    const { fScore, mrr, mapRef, consonantCharacterAccuracy, consonantWordAccuracy } = scores;
    const shares = [
      top1,
      PUBLISHED[language]!,
      fScore,
      mrr,
      mapRef,
      consonantCharacterAccuracy,
      consonantWordAccuracy,
      top1Back,
    ];
    rows.push([language, String(scores.count), ...shares.map((share) => share.toFixed(2))]);
  }
  return { figures, tables: { neighbours: formatTable({ header: HEADER, rows }, 'markdown') } };
};
