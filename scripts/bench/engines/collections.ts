import { appendFileSync, existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type Random, seededRandom } from '../../../src/random.js';
import { packagePath } from '../../../src/resources.js';
import { createAnalyzer } from '../../../src/text/analyzers.js';
import { readFrequencies, sampler, vocabularyOf, type WeightedWord } from './words.js';

/** The sizes of FIRE 2008's collections. */
export const LANGUAGES = {
  en: { name: 'English', documents: 125_586, meanWords: 265, fullStop: '.' },
  hi: { name: 'Hindi', documents: 95_215, meanWords: 413, fullStop: '।' },
};
export type Language = keyof typeof LANGUAGES;

export const LAYOUTS = { large: 'large files', small: 'a file each' };
export type Layout = keyof typeof LAYOUTS;

export const CACHE = packagePath('.cache/bench');
const SEED = 2008;
const WORD_FORMS = 205_000;
const DOCUMENTS_PER_FILE = 5000;
const FILES_PER_FOLDER = 500;
/** The chances that a word ends a sentence, is followed by a comma, or is capitalised as a name. */
const CHANCE = { fullStop: 1 / 18, comma: 1 / 20, capital: 1 / 12 };
const TOPIC_WORDS = 10;
/** Topics leave out this many of the commonest words, which covers the stop lists of the other systems. */
const COMMONEST_WORDS = 100;

export interface CollectionSpec {
  readonly language: Language;
  readonly layout: Layout;
  /** A multiple of FIRE's number of documents. */
  readonly scale: number;
}

/** The folder of a collection in FIRE's SGML, which is generated on first use. */
export function collectionFolder(spec: CollectionSpec, data: string): Promise<string> {
  const { language, layout, scale } = spec;
  return cached(`${language}-${scale}-${layout}`, async (folder) => {
    const nextText = await textGenerator(spec, data);
    for (let number = 0; number < Math.round(scale * LANGUAGES[language].documents); number++) {
      const id = `${1_040_901 + Math.floor(number / 100)}_nation_story_${3_700_000 + number}.utf8`;
      const path =
        layout === 'large'
          ? join(folder, `part-${Math.floor(number / DOCUMENTS_PER_FILE)}.sgml`)
          : join(folder, String(Math.floor(number / FILES_PER_FOLDER)), id);
      if (number % FILES_PER_FOLDER === 0) mkdirSync(dirname(path), { recursive: true });
      appendFileSync(path, `<DOC>\n<DOCNO>${id}</DOCNO>\n<TEXT>\n${nextText()}\n</TEXT>\n</DOC>\n`);
    }
  });
}

/** A TSV file of topics. Their words are drawn by frequency, and none is a stop word. */
export function topicsFile(language: Language, count: number, data: string): Promise<string> {
  return cached(`topics-${count}.${language}.tsv`, async (path) => {
    const analyzer = createAnalyzer(language);
    const words = (await frequencies(language, data))
      .slice(COMMONEST_WORDS)
      .filter(({ word }) => analyzer.terms(word).length > 0);
    const draw = sampler(words, seededRandom(SEED));
    const title = (): string => Array.from({ length: TOPIC_WORDS }, () => words[draw()]!.word).join(' ');
    writeFileSync(path, Array.from({ length: count }, (_, topic) => `${topic + 1}\t${title()}\n`).join(''));
  });
}

async function textGenerator({ language, scale }: CollectionSpec, data: string): Promise<() => string> {
  const { documents, meanWords, fullStop } = LANGUAGES[language];
  const random = seededRandom(SEED);
  // Heaps' law: a vocabulary grows with about the square root of its collection.
  const size = Math.round(WORD_FORMS * Math.sqrt(scale));
  const words = vocabularyOf(await frequencies(language, data), size, scale * documents * meanWords, random);
  const draw = sampler(words, random);
  const plain = words.map(({ word }) => word);
  const capitalised = plain.map((word) => word.charAt(0).toUpperCase() + word.slice(1));
  return () => {
    let text = '';
    let beginsSentence = true;
    for (let left = documentLength(meanWords, random); left > 0; left--) {
      text += (beginsSentence || random() < CHANCE.capital ? capitalised : plain)[draw()];
      beginsSentence = left === 1 || random() < CHANCE.fullStop;
      text += beginsSentence ? `${fullStop} ` : random() < CHANCE.comma ? ', ' : ' ';
    }
    return text;
  };
}

/** A gamma distribution of shape 2: mostly short stories, and a few long ones. */
function documentLength(mean: number, random: Random): number {
  return Math.max(1, Math.round((-mean / 2) * Math.log((1 - random()) * (1 - random()))));
}

function frequencies(language: Language, data: string): Promise<WeightedWord[]> {
  return readFrequencies(join(data, 'frequency', `${language}.tsv`));
}

async function cached(name: string, generate: (path: string) => Promise<void>): Promise<string> {
  const path = join(CACHE, name);
  if (existsSync(path)) return path;
  console.error(`Generating ${name}`);
  const partial = `${path}.partial`;
  mkdirSync(CACHE, { recursive: true });
  rmSync(partial, { recursive: true, force: true });
  await generate(partial);
  renameSync(partial, path);
  return path;
}
