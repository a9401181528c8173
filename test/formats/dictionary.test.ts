import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { collect } from '../../src/collections.js';
import { readArticle } from '../../src/formats/dictionary/glosses.js';
import { readDictionary } from '../../src/formats/dictionary/index.js';
import { fileWith, folderWith } from '../support/files.js';
import { dictdFiles, starDictFiles } from './dictionary-files.js';
import { ENGLISH_TO_HINDI, HINDI_TO_ENGLISH, listener, readsEveryVariant } from './variants.js';

async function read(path, direction = HINDI_TO_ENGLISH, options = {}) {
  return (await collect(readDictionary(path, direction, options))).map((entry) =>
    Object.values(entry).join('>'),
  );
}

describe('dictionaries in tables', () => {
  const weighted = ['नदी>river>0.75', 'नदी>stream>0.75', 'चाय घर>café>1'];
  readsEveryVariant('TSV with weights', 'नदी\triver|stream\t0.75\nचाय घर\tcafé\t1\n', read, weighted);
  readsEveryVariant(
    'columns the other way round',
    '"river, stream",नदी,0.75\ncafé,चाय घर,1\n',
    read,
    weighted,
  );
  readsEveryVariant(
    'a spreadsheet',
    'Words\nWeight;No;English;HINDI\n0,75;1;river|stream;नदी\n1;2;café;चाय घर\n',
    read,
    weighted,
  );

  it("reads MUSE's pairs both ways, and counts a word that is paired with itself", async () => {
    const path = fileWith('muse.txt', 'river नदी\nbbc bbc\nriver दरिया\n');
    const options = listener();
    expect(await read(path, ENGLISH_TO_HINDI, options)).toEqual(['river>नदी', 'river>दरिया']);
    expect(options.warnings).toEqual([expect.stringMatching(/skipped 1 line with the same word.*:2\)/)]);
    expect(await read(path)).toEqual(['नदी>river', 'दरिया>river']);
  });

  it('keeps words that look like a header, a label or an article', async () => {
    const path = fileWith(
      'words',
      'word\tशब्द\nto\tको\na lot\tबहुत\nto go (away)\tजाना\nU.S.\tअमरीका\n1,000\tहज़ार',
    );
    expect(await read(path, ENGLISH_TO_HINDI)).toEqual([
      'word>शब्द',
      'to>को',
      'a lot>बहुत',
      'go>जाना',
      'U.S.>अमरीका',
      '1,000>हज़ार',
    ]);
  });

  it('goes by the order of the columns, or by the header, when the languages share a script', async () => {
    const direction = { from: 'hi', to: 'mr' };
    expect(await read(fileWith('words', 'पानी\tपाणी'), direction)).toEqual(['पानी>पाणी']);
    expect(await read(fileWith('words', 'Marathi\tHindi\nपाणी\tपानी'), direction)).toEqual(['पानी>पाणी']);
  });

  it.each([
    ['river\tనది', /does not pair hi \(Devanagari\) with en \(Latin\): its text is in Latin and Telugu/],
    ['नदी\triver\t1\nघर\thome\tmuch', /:2: the weight "much"/],
    ['', /holds no pairs/],
  ])('refuses %j', async (text, message) => {
    await expect(read(fileWith('words', text))).rejects.toThrow(message);
  });
});

describe('glosses', () => {
  it.each([
    [
      '<i>verb</i><br><ol><li>(of water) to flow, to run [+ से]</li><li>to drift; a float</li></ol>',
      ['flow', 'run', 'drift', 'float'],
    ],
    ['1. बहना{पानी}, तेज़~चलना\n      "The river flows."\n2. धारा/प्रवाह', ['बहना', 'तेज़ चलना', 'धारा', 'प्रवाह']],
    ['/tʃaːj/ n. tea &amp; milk; a drink made by boiling leaves in water', ['tea & milk']],
    ['<li>a male given name, Mohan, from Sanskrit</li>', ['Mohan']],
    ['<i>tea</i>', ['tea']],
    ['<k>चाय</k><dtrn>tea</dtrn><ex>hot tea</ex>', ['tea']],
  ])('cleans %j', (body, senses) => {
    expect(readArticle(body).senses).toEqual(senses);
  });
});

describe('dictd', () => {
  const files = dictdFiles([
    ['00databaseinfo', '00-database-info\nAbout this file\n'],
    ['teacup', 'tea-cup /tiːkʌp/ <N>\n1. प्याला, चाय~का~कप\n      "A full tea-cup."\n'],
    ['river', 'river /ɹɪvə/ <N>\n1. नदी\n'],
  ]);

  it.each(['words', 'words.index', 'words.dict.dz', ''])('opens by the name %j', async (name) => {
    expect(await read(join(folderWith(files), name), ENGLISH_TO_HINDI)).toEqual([
      'tea-cup>प्याला',
      'tea-cup>चाय का कप',
      'river>नदी',
    ]);
  });

  it('reads in reverse', async () => {
    expect(await read(folderWith(files))).toEqual(['प्याला>tea-cup', 'चाय का कप>tea-cup', 'नदी>river']);
  });

  it('names a part that is missing or cut short', async () => {
    await expect(read(fileWith('words.index', files['words.index']))).rejects.toThrow(
      /words.dict.dz: no such file/,
    );
    await expect(read(fileWith('words.dict.dz', files['words.dict.dz']))).rejects.toThrow(
      /needs .*words.index/,
    );
    await expect(read(folderWith({ ...files, 'words.dict.dz': gzipSync('short') }))).rejects.toThrow(
      /cut short/,
    );
  });
});

describe('StarDict', () => {
  const articles = [
    ['बहना', '<li>to flow</li>', ['बहती', 'बहती है', 'bahna']],
    ['क़लम', '<li>pen</li>'],
    ['कलम', '<li>nuqtaless form of क़लम (qalam)</li>'],
    ['ही', '<li>a particle that stresses the word before it</li>'],
  ];

  it('adds inflected forms as sources, follows pointers, and counts what gave nothing', async () => {
    const options = listener();
    const entries = await read(
      join(folderWith(starDictFiles(articles)), 'words.ifo'),
      HINDI_TO_ENGLISH,
      options,
    );
    expect(entries).toEqual(['बहना>flow', 'क़लम>pen', 'कलम>pen', 'बहती>flow']);
    expect(options.warnings).toEqual(['skipped 1 article without a short translation ("ही" in words.ifo)']);
  });

  it('gives only headwords in reverse', async () => {
    expect(await read(folderWith(starDictFiles(articles)), ENGLISH_TO_HINDI)).toEqual([
      'flow>बहना',
      'pen>क़लम',
      'pen>कलम',
    ]);
  });

  it('reads articles that name their own types, passing over sounds and pronunciations', async () => {
    const files = starDictFiles([['नदी', 'tnadi\0W\0\0\0\x02abmriver\0']], '');
    expect(await read(folderWith(files))).toEqual(['नदी>river']);
  });
});
