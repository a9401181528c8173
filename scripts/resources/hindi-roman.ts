import { reporting } from '../../src/cli/terminal.js';
import { collect } from '../../src/collections.js';
import { readPairs } from '../../src/formats/pairs.js';
import { trainModel } from '../../src/transliterate/models.js';
import { bundleModel, rebuildArguments } from './sources/rebuild.js';
import { sentencePairs, withoutWordsOf } from './sources/roman-recipe.js';
import { pooledWords } from './sources/words.js';

const DIRECTION = { from: 'hi', to: 'en' };
const CREDITS = [
  'Dakshina (Roark et al. 2020, Google): lexicon, romanised sentences and Wikipedia text, CC BY-SA 4.0',
  'Aksharantar (AI4Bharat): CC BY and CC0',
  'Unilex (Unicode): Unicode-DFS-2016',
  'wordfreq (Robyn Speer): CC BY-SA 4.0',
];

const { data } = rebuildArguments('Rebuild resources/models/hi-en.model from the open sets.');

const pairsIn = (path: string) => collect(readPairs(data(`pairs/${path}`), DIRECTION, reporting));

const lexicon = await pairsIn('dakshina/hi.train.tsv');
const sentences = ['native', 'roman'].map((side) => data(`parallel/dakshina-hi.dev.${side}.txt`));
const pairs = withoutWordsOf(await pairsIn('dakshina/hi.dev.tsv'), [
  ...lexicon,
  ...(await pairsIn('aksharantar/hi.train.csv')),
  ...(await sentencePairs(sentences, 'hi', lexicon)),
]);
const words = await pooledWords([data('frequency/en.tsv')], 'en');
const sourceWords = await pooledWords([data('frequency/hi.tsv'), data('text/wikipedia.hi.txt.gz')], 'hi');

const model = await trainModel(
  'combined',
  { ...DIRECTION, pairs, words, sourceWords },
  { ...reporting, settings: { epochs: 6 } },
);
await bundleModel(model, CREDITS);
console.log(`${pairs.length} pairs`);
