import type { WordPair } from '../../src/formats/records.js';
import { soundexMiner } from '../../src/mine/miners/soundex.js';
import { scriptOfLanguage } from '../../src/text/script.js';
import { distinctPairs } from '../../src/transliterate/align/align-pairs.js';
import { fromDevanagari } from '../../src/transliterate/letters/brahmic.js';
import { trainModel } from '../../src/transliterate/models.js';
import {
  apartFrom,
  NEIGHBOURS,
  ntrexWords,
  testNamesakes,
  trainingNamesakes,
} from './sources/hindi-pairs.js';
import { bundleModel, rebuildArguments } from './sources/rebuild.js';
import { urduPairs, urduWords } from './sources/urdu-pairs.js';
import { commonestWords, pooledWords } from './sources/words.js';

const CREDITS = [
  'NTREX-128 (Microsoft): CC BY-SA 4.0',
  'Dakshina (Roark et al. 2020, Google): lexicons and Wikipedia text, CC BY-SA 4.0',
  'Unilex (Unicode): Unicode-DFS-2016',
];
/** How many words a model keeps. Hindi's are stored in each model, so they are fewer. */
const MOST_WORDS = { target: 80_000, hindi: 30_000 };
/** Every letter of Hindi, the signs on a carrier. */
const ALPHABET = [
  ...'अआइईउऊऋएऐऑओऔकखगघङचछजझञटठडढणतथदधनपफबभमयरलळवशषसह',
  ...Array.from('ािीुूृेैॅॉोौंँः़्', (sign) => `क${sign}`),
];

const { data, languages } = rebuildArguments(
  'Rebuild the models between Hindi and the other scripts of South Asia from the open sets.',
  NEIGHBOURS,
);

function wordsOf(language: string): Promise<Map<string, number>> {
  return pooledWords(
    [data(`frequency/${language}.tsv`), data(`text/wikipedia.${language}.txt.gz`)],
    language,
  );
}

async function pairsOf(to: string): Promise<WordPair[]> {
  const aligned = await ntrexWords(data, to);
  const namesakes = await trainingNamesakes(data, to);
  const found = [...aligned, ...namesakes.map((pair) => ({ ...pair, probability: 1 }))];
  const single = found.filter(({ source, target }) => !`${source}${target}`.includes(' '));
  if (to === 'ur') return urduPairs(data, single);
  // The letters' own counterparts are what the model falls back on for a letter that the pairs lack.
  const letters = ALPHABET.map((source) => ({
    source,
    target: fromDevanagari(source, scriptOfLanguage(to)!),
    count: 1,
  }));
  return distinctPairs([...soundexMiner({ from: 'hi', to })(single), ...letters]);
}

const sourceWords = commonestWords(await wordsOf('hi'), MOST_WORDS.hindi);
for (const to of languages) {
  const pairs = apartFrom(await testNamesakes(data, to), await pairsOf(to));
  const words = await (to === 'ur' ? urduWords(data) : wordsOf(to));
  const settings = { mostWords: MOST_WORDS.target };
  const model = await trainModel('combined', { from: 'hi', to, pairs, words, sourceWords }, { settings });
  await bundleModel(model, CREDITS);
  console.log(`hi-${to}: ${pairs.length} pairs`);
}
