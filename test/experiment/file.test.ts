import fc from 'fast-check';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { InputError } from '../../src/errors.js';
import { readExperiment } from '../../src/experiment/file.js';
import { folderWith } from '../support/files.js';

const BASE = 'collections:\n  en: docs\ntopics:\n  en: topics\nqrels: qrels\n';

function read(text) {
  const folder = folderWith({ 'e.yaml': text, docs: '', topics: '', qrels: '', 'best.tsv': '' });
  return { folder, experiment: readExperiment(join(folder, 'e.yaml')) };
}

it("takes paths from the file's folder, and words as shorthand", async () => {
  const { folder, experiment } = read(
    `${BASE}systems: [plain, {name: mine, transliterator: 'table:best.tsv'}]\nfields: desc`,
  );
  expect(await experiment).toMatchObject({
    collections: { en: [join(folder, 'docs')] },
    fields: ['desc'],
    systems: [{ name: 'plain', preset: 'plain' }, { transliterator: `table:${join(folder, 'best.tsv')}` }],
  });
});

it.each([
  [BASE.replace('qrels:', 'qrel:'), 'e.yaml:5: qrel: unknown key; the nearest valid one is "qrels"'],
  [
    `${BASE}systems:\n  - name: a\n    steps:\n      phrase: false`,
    ':9: systems.0.steps.phrase: unknown key; the nearest valid one is "phrases"',
  ],
  [BASE.replace('qrels: qrels\n', ''), 'qrels: this key is missing'],
  [BASE.replace('en: docs', 'english: docs'), ':2: collections.english: expected a language tag'],
  [BASE.replace('en: docs', 'en: lost'), ':2: collections.en: there is no'],
  [BASE.replace(':\n  en: docs', ': docs'), ':1: collections: expected one entry per language'],
  [`${BASE}ranker: bm26`, ':6: ranker: Invalid option: expected one of "tfidf"|"bm25"|"cosine"'],
  [`${BASE}version: 2\nnovelty: 1`, ':6: version: this release of setu reads version 1'],
  [`${BASE}systems: [{name: A b}, {name: a/b}]`, '"a/b" would share its run file'],
  [`${BASE}systems: [{name: a, from: hi}]`, 'there are no topics in hi'],
  [`${BASE}transliterators: [rules]`, 'add "pairs"'],
  [`${BASE}qrels: again`, ':6: Map keys must be unique'],
  ['', 'expected the keys collections, topics and qrels'],
  [`a: ${'['.repeat(100_000)}`, ':1: nested more than 32 levels deep'],
  ['- '.repeat(100_000), ':1: nested more than 32 levels deep'],
  [Array.from({ length: 99 }, (_, depth) => `${' '.repeat(depth)}a:`).join('\n'), ':33: nested more than 32'],
  [
    `a0: &a0 x\n${Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`).join('\n')}`,
    'alias',
  ],
  [`#${'x'.repeat(1 << 20)}`, 'over the limit of 1 MiB'],
])('explains bad file %#', async (text, message) => {
  await expect(read(text).experiment).rejects.toThrow(message);
});

it('reads a file that Windows saved', async () => {
  const bytes = Buffer.from(`\ufefftitle: प्रयोग\n${BASE}`.replaceAll('\n', '  \r\n'), 'utf16le');
  expect((await read(bytes).experiment).title).toBe('प्रयोग');
});

it('gives an experiment or a clear error for any damage', async () => {
  const damage = fc.string({ unit: fc.constantFrom(...'[]{}:-?&*!|>"\'#%\n\t a1') });
  await fc.assert(
    fc.asyncProperty(fc.nat(BASE.length), damage, async (at, text) => {
      const outcome = await read(BASE.slice(0, at) + text + BASE.slice(at)).experiment.catch(
        (error) => error,
      );
      expect(outcome instanceof InputError || 'collections' in outcome).toBe(true);
    }),
  );
});
