import { fileURLToPath } from 'node:url';
import { reporting } from '../../src/cli/terminal.js';
import { addTo, collect, groupBy, sum } from '../../src/collections.js';
import { writeModelFile } from '../../src/formats/model-file.js';
import { readPairs } from '../../src/formats/pairs.js';
import { readParallel } from '../../src/formats/parallel.js';
import type { WordPair } from '../../src/formats/records.js';
import { readTable } from '../../src/formats/table.js';
import { readWordCounts } from '../../src/formats/word-list.js';
import { soundKey } from '../../src/text/lyrics/sound-key.js';
import { words } from '../../src/text/tokens.js';
import { Lexicon, LEXICON_FILE, type TypedLanguage, typedForm } from '../../src/translate/label/lexicon.js';
import { LetterModel } from '../../src/transliterate/letter-model.js';
import { WordFrequencies } from '../../src/transliterate/word-frequencies.js';
import { rebuildArguments } from './sources/rebuild.js';
import { commonestWords, wordForWord } from './sources/words.js';

type Shares = Map<string, number>;

const DIRECTION = { from: 'hi', to: 'en' };
const LISTED_WORDS = 60_000;
/** The parts of Roman Hindi: everyday words, sentences, the frequency list, and that again as chat clips it. */
const MIX = { everyday: 0.55, sentences: 0.15, frequencies: 0.25, clipped: 0.05 };
/** A word this common in English is most likely a loan where Hindi has it, and keeps little of its Hindi count. */
const LOAN = { englishShare: 2e-6, kept: 0.02 };

const { data } = rebuildArguments(
  'Rebuild resources/labels/hi-en.model from the open sets and everyday-hindi.tsv.',
);

/** The share of each typed form among the counts. */
function sharesOf(counts: Iterable<readonly [string, number]>): Shares {
  const byForm: Shares = new Map();
  for (const [word, count] of counts) addTo(byForm, typedForm(word), count);
  const roman = [...byForm].filter(([form, count]) => count > 0 && /^[a-z]+$/.test(form));
  const total = sum(roman.map(([, count]) => count));
  return new Map(roman.map(([form, count]) => [form, count / total]));
}

/** A word's n-th spelling is typed 1/n as often as its first. */
async function everydayPairs(): Promise<WordPair[]> {
  const file = fileURLToPath(new URL('everyday-hindi.tsv', import.meta.url));
  const parts = await collect(readTable(file, { names: { word: ['word'], frequency: ['frequency'] } }));
  return parts
    .flatMap(({ rows }) => rows)
    .flatMap(({ cells: [source = '', frequency, spellings = ''] }) => {
      const targets = spellings.split(' ');
      const total = sum(targets.map((_, rank) => 1 / (rank + 1)));
      return targets.map((target, rank) => ({
        source,
        target,
        count: Number(frequency) / (rank + 1) / total,
      }));
    });
}

async function sentencePairs(): Promise<WordPair[]> {
  const files = ['native', 'roman'].map((side) => data(`parallel/dakshina-hi.dev.${side}.txt`));
  const sentences = await collect(readParallel(files, DIRECTION, reporting));
  return sentences
    .flatMap(({ source, target }) => wordForWord(words(source), words(target)))
    .filter(({ source, target }) => source !== target);
}

/** Each Hindi word's frequency, shared among its attested spellings. */
async function frequencyPairs(): Promise<WordPair[]> {
  const frequencies = await readWordCounts(data('frequency/hi.tsv'));
  const files = ['pairs/dakshina/hi.train.tsv', 'pairs/aksharantar/hi.train.csv'];
  const pairs = await Promise.all(files.map((file) => collect(readPairs(data(file), DIRECTION, reporting))));
  return [...groupBy(pairs.flat(), ({ source }) => source)].flatMap(([source, spellings]) => {
    const each = (frequencies.get(source) ?? 0) / sum(spellings.map(({ count }) => count));
    return each > 0 ? spellings.map((pair) => ({ ...pair, count: pair.count * each })) : [];
  });
}

/** Hindi text is full of English loans, such as स्कूल, whose Roman spellings are to be labelled English. */
function nativeShares(
  pairs: readonly WordPair[],
  english: Shares,
  everyday: ReadonlyMap<string, string>,
): Shares {
  return sharesOf(
    pairs.map(({ source, target, count }) => {
      if (everyday.get(typedForm(target)) === source) return [target, count];
      const englishShare = english.get(typedForm(target)) ?? 0;
      if (englishShare > 0 && soundKey(source) !== soundKey(target)) return [target, 0];
      return [target, englishShare > LOAN.englishShare ? count * LOAN.kept : count];
    }),
  );
}

/** As in chat: `krna` for `karna`. */
function clipped(shares: Shares, english: Shares): Shares {
  const forms = [...shares].map(
    ([form, share]) => [form.replace(/(?<=[^aeiou])a(?=[^aeiou])/g, ''), share] as const,
  );
  return sharesOf(forms.filter(([form]) => !shares.has(form) && !english.has(form)));
}

function mixed(parts: Record<keyof typeof MIX, Shares>): Shares {
  const weighted = (name: keyof typeof MIX) =>
    [...parts[name]].map(([form, share]) => [form, share * MIX[name]] as const);
  return sharesOf((Object.keys(MIX) as (keyof typeof MIX)[]).flatMap(weighted));
}

/** The letter model is for unlisted words, so every word that is more this language's than the other's counts once. */
function typedLanguage(shares: Shares, other: Shares): TypedLanguage {
  const listed = commonestWords(shares, LISTED_WORDS);
  const own = [...listed].filter(([form, share]) => share > (other.get(form) ?? 0));
  return {
    words: WordFrequencies.of(listed),
    letters: LetterModel.estimate(new Map(own.map(([form]) => [form, 1])), { order: 5, prune: 2 }),
  };
}

const english = sharesOf(await readWordCounts(data('frequency/en.tsv')));
const everyday = await everydayPairs();
const spellings = new Map(everyday.toReversed().map(({ source, target }) => [target, source]));
const frequencies = nativeShares(await frequencyPairs(), english, spellings);
const hindi = mixed({
  everyday: sharesOf(everyday.map(({ target, count }) => [target, count])),
  sentences: nativeShares(await sentencePairs(), english, spellings),
  frequencies,
  clipped: clipped(frequencies, english),
});
const lexicon = new Lexicon(typedLanguage(hindi, english), typedLanguage(english, hindi), spellings);

await writeModelFile(LEXICON_FILE, {
  method: 'labeller',
  ...DIRECTION,
  metadata: {
    licence: 'CC BY-SA 4.0',
    credits: ['wordfreq (Robyn Speer)', 'Unicode Unilex', 'Dakshina (Google)', 'Aksharantar (AI4Bharat)'],
  },
  sections: lexicon.sections(),
});
console.log(
  `${hindi.size} Hindi and ${english.size} English forms, of which up to ${LISTED_WORDS} each are listed`,
);
