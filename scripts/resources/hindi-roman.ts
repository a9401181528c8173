import { Command } from 'commander';
import { join } from 'node:path';
import { reporting } from '../../src/cli/terminal.js';
import { collect } from '../../src/collections.js';
import { writeModelFile } from '../../src/formats/model-file.js';
import { readPairs } from '../../src/formats/pairs.js';
import { resourcePath } from '../../src/resources.js';
import { trainModel } from '../../src/transliterate/models.js';
import { pooledWords, sentencePairs, withoutWordsOf } from './sources/roman-recipe.js';

const DIRECTION = { from: 'hi', to: 'en' };
const CREDITS = [
  'Dakshina (Roark et al. 2020, Google): lexicon, romanised sentences and Wikipedia text, CC BY-SA 4.0',
  'Aksharantar (AI4Bharat): CC BY and CC0',
  'Unilex (Unicode): Unicode-DFS-2016',
  'wordfreq (Robyn Speer): CC BY-SA 4.0',
];

const [dataFolder = ''] = new Command('tsx scripts/resources/hindi-roman.ts')
  .description('Rebuild resources/models/hi-en.model from the open sets.')
  .argument('<data>', 'the data folder')
  .parse().args;

const data = (path: string) => join(dataFolder, path);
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

const model = await trainModel('combined', { ...DIRECTION, pairs, words, sourceWords }, { ...reporting, settings: { epochs: 6 } });
const metadata = { ...model.metadata, licence: 'CC BY-SA 4.0', credits: CREDITS };
await writeModelFile(resourcePath('models/hi-en.model'), { ...model, metadata });
console.log(`${pairs.length} pairs`);
