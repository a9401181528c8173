import { existsSync } from 'node:fs';
import { trainModel } from '../../src/transliterate/models.js';
import { romanisations } from './sources/hindi-pairs.js';
import { bundleModel, rebuildArguments } from './sources/rebuild.js';
import { commonestWords, pooledWords } from './sources/words.js';

const LANGUAGES = ['bn', 'gu', 'kn', 'ml', 'mr', 'pa', 'ta', 'te', 'ur'];
const CREDITS = [
  'Dakshina (Roark et al. 2020, Google): lexicon and Wikipedia text, CC BY-SA 4.0',
  'Unilex (Unicode): Unicode-DFS-2016',
  'wordfreq (Robyn Speer): CC BY-SA 4.0',
];
/** Leaner than the Hindi model's, since nine of these must fit in the package. */
const SETTINGS = { epochs: 2, prune: 1, mostWords: 100_000 };
/** Enough for loans to get their English spelling. */
const ENGLISH_WORDS = 20_000;

const { data, languages } = rebuildArguments(
  "Rebuild the models between Roman script and Dakshina's languages other than Hindi.",
  LANGUAGES,
);

const english = await pooledWords([data('frequency/en.tsv')], 'en');
const words = commonestWords(english, ENGLISH_WORDS);

for (const from of languages) {
  const pairs = await romanisations(data, from, 'train');
  // Unilex has no Marathi.
  const lists = [data(`frequency/${from}.tsv`)].filter((file) => existsSync(file));
  const sourceWords = await pooledWords([...lists, data(`text/wikipedia.${from}.txt.gz`)], from);
  const model = await trainModel(
    'combined',
    { from, to: 'en', pairs, words, sourceWords },
    { settings: SETTINGS },
  );
  await bundleModel(model, CREDITS);
  console.log(`${from}-en: ${pairs.length} pairs`);
}
