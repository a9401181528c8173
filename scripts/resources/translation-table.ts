import { reporting } from '../../src/cli/terminal.js';
import { readParallel, type SentencePair } from '../../src/formats/parallel.js';
import { alignText } from '../../src/mine/aligned-text.js';
import { translationTable } from '../../src/mine/translation-table.js';
import { writeTranslations } from '../../src/mine/write.js';
import { resourcePath } from '../../src/resources.js';
import { rebuildArguments } from './sources/rebuild.js';

const DIRECTION = { from: 'hi', to: 'en' };
const OPEN_SETS = [['ntrex.hi.txt', 'ntrex.en.txt'], ['pud.hi.txt', 'pud.en.txt'], ['tico19.en-hi.tmx']];

const { data } = rebuildArguments('Rebuild resources/tables/hi-en.tsv from the open parallel text.');

async function* openText(): AsyncGenerator<SentencePair> {
  for (const files of OPEN_SETS) {
    yield* readParallel(
      files.map((file) => data(`parallel/${file}`)),
      DIRECTION,
      reporting,
    );
  }
}

const table = translationTable(await alignText(openText(), DIRECTION, reporting));
await writeTranslations(resourcePath('tables/hi-en.tsv'), table);
console.log(`${table.length} translations`);
