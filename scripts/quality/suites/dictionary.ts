import { addTo, collect, mean } from '../../../src/collections.js';
import { readLines } from '../../../src/formats/lines.js';
import { formatTable } from '../../../src/formats/report-table.js';
import { readWordCounts } from '../../../src/formats/word-list.js';
import { resourcePath } from '../../../src/resources.js';
import { ENGLISH } from '../../../src/text/languages/english.js';
import { loadEnglishGrammar } from '../../../src/translate/english-grammar.js';
import { commonestWords } from '../../resources/sources/words.js';
import type { Suite } from '../suite.js';

const FREQUENT_LEMMAS = 10_000;
/** Rarer forms than these add too little to any lemma's count to matter. */
const FORMS_READ = 40_000;

async function headwords(file: string): Promise<string[]> {
  const lines = await collect(readLines(resourcePath(`dictionary/${file}.tsv`)));
  return lines.map(({ text }) => text.split('\t')[0]!);
}

async function frequentLemmas(frequencyList: string): Promise<string[]> {
  const grammar = await loadEnglishGrammar();
  const counts = new Map<string, number>();

  for (const [word, count] of commonestWords(await readWordCounts(frequencyList), FORMS_READ)) {
    const lemma = grammar(word).get(word)?.lemma ?? '';
    if (/^[a-z]{2,}$/.test(lemma) && !ENGLISH.stopWords.has(lemma)) addTo(counts, lemma, count);
  }
  return [...commonestWords(counts, FREQUENT_LEMMAS).keys()];
}

export const measure: Suite = async ({ data }) => {
  const english = new Set(await headwords('en-hi'));
  const lemmas = await frequentLemmas(data('frequency/en.tsv'));
  const figures = {
    'hindi-headwords': (await headwords('hi-en')).length,
    'english-headwords': english.size,
    phrases: (await headwords('phrases')).length,
    names: (await headwords('names')).length,
    'frequent-english-lemmas.percent': 100 * mean(lemmas.map((lemma) => Number(english.has(lemma)))),
  };
  const header = [
    'Hindi headwords',
    'English headwords',
    'Phrases',
    'Names',
    '% of the 10,000 commonest English content lemmas',
  ];
  const row = Object.values(figures).map((value) => value.toLocaleString('en', { maximumFractionDigits: 1 }));
  return { figures, tables: { dictionary: formatTable({ header, rows: [row] }, 'markdown') } };
};
