import { addTo, groupBy } from '../../../src/collections.js';
import type { WordPair } from '../../../src/formats/records.js';
import { bundledEquivalences } from '../../../src/mine/miners/equivalences.js';
import { weightedDistance } from '../../../src/mine/miners/rules.js';
import { distinctPairs } from '../../../src/transliterate/align/align-pairs.js';
import { openModel, trainModel } from '../../../src/transliterate/models.js';
import type { DataPath } from '../../data-folder.js';
import { romanisations } from './hindi-pairs.js';
import { pooledWords } from './words.js';

type Distance = (hindi: string, urdu: string) => number;

/** Ambiguous letters cost a third of their usual price here, so this admits three of them and no gap. */
const MOST_COST = 0.35;
/** In nats, for a unit of that cost. */
const COST_WEIGHT = 15;
/** The least share keeps rare Persian words from lowering the frequency that unlisted words are given. */
const PERSIAN = { weight: 0.1, leastShare: 8e-6 };
/** A vowel sign that follows no consonant. */
const ILL_FORMED = /(?<![क-ह\u093c])[ा-्]/;

/**
 * The found pairs that the equivalences explain letter by letter, and Dakshina's Urdu words spelt in Devanagari.
 * Hindi is written with or without the nukta and the candrabindu, so each word also comes in its careful spelling.
 */
export async function urduPairs(data: DataPath, found: readonly WordPair[]): Promise<WordPair[]> {
  const equivalences = await bundledEquivalences({ from: 'hi', to: 'ur' });
  const distance = weightedDistance(equivalences.map((rule) => ({ ...rule, cost: rule.cost / 3 })));
  const written = found.map((pair) => ({ ...pair, target: plainUrdu(pair.target) }));
  const all = [...written, ...(await spellThroughRoman(data, distance))];
  const careful = all.map((pair) => ({
    ...pair,
    source: withCandrabindu(withNuktas(pair.source, pair.target, distance)),
  }));
  return distinctPairs([...all, ...careful]).filter(
    ({ source, target }) => !ILL_FORMED.test(source) && distance(source, target) <= MOST_COST,
  );
}

/** Urdu's words, and at a low weight those of Persian, from which its literary words come. */
export async function urduWords(data: DataPath): Promise<Map<string, number>> {
  const files = ['frequency/ur.tsv', 'text/wikipedia.ur.txt.gz'].map(data);
  const words = new Map<string, number>();
  for (const [word, share] of await pooledWords(files, 'ur')) addTo(words, plainUrdu(word), share);
  for (const [word, share] of await pooledWords([data('frequency/fa.tsv')], 'fa')) {
    addTo(words, plainUrdu(word), PERSIAN.weight * Math.max(share, PERSIAN.leastShare));
  }
  return words;
}

/** As Urdu is printed: without vowel marks, and with its own forms of three Arabic letters. */
function plainUrdu(word: string): string {
  const bare = word.replace(/[\u0610-\u0614\u064c-\u0652]/g, '');
  return bare.replaceAll('ي', 'ی').replaceAll('ك', 'ک').replaceAll('ه', 'ہ');
}

/** The romanisation gives a word's vowels, and its Urdu letters choose among the Hindi readings of that. */
async function spellThroughRoman(data: DataPath, distance: Distance): Promise<WordPair[]> {
  const model = await trainModel('joint', {
    from: 'hi',
    to: 'en',
    pairs: await romanisations(data, 'hi', 'train'),
  });
  const fromRoman = await openModel(model, { from: 'en', to: 'hi' });
  const pairs = [];
  for (const [word, spellings] of groupBy(await romanisations(data, 'ur', 'train'), ({ source }) => source)) {
    const target = plainUrdu(word);
    const [commonest] = spellings.toSorted((a, b) => b.count - a.count);
    const readings = (await fromRoman.transliterate(commonest!.target, { top: 12 })).map((reading) => {
      const source = withNuktas(reading.text, target, distance);
      return {
        source,
        target,
        count: 1,
        score: reading.logProbability - COST_WEIGHT * distance(source, target),
      };
    });
    pairs.push(...readings.sort((a, b) => b.score - a.score).slice(0, 1));
  }
  return pairs;
}

/** Adds each nukta that brings the word closer to the Urdu. */
function withNuktas(hindi: string, urdu: string, distance: Distance): string {
  const places = Array.from(hindi.matchAll(/[कखगजडढफ](?!\u093c)/g), ({ index }) => index + 1);
  return places.reduceRight((word, place) => {
    const dotted = `${word.slice(0, place)}\u093c${word.slice(place)}`;
    return distance(dotted, urdu) < distance(word, urdu) ? dotted : word;
  }, hindi);
}

/** A nasal vowel takes the candrabindu where nothing stands above the line. */
function withCandrabindu(hindi: string): string {
  return hindi.replace(/(?<=[ाूआऊए])ं/g, 'ँ');
}
