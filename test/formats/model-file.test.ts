import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { InputError } from '../../src/errors.js';
import {
  jsonOf,
  jsonSection,
  readModelFile,
  sectionOf,
  writeModelFile,
} from '../../src/formats/model-file.js';
import { fileWith, folderWith } from '../support/files.js';

const MODEL = {
  method: 'joint',
  from: 'hi',
  to: 'en',
  metadata: { pairs: 2 },
  sections: { units: jsonSection([['क', 'k']]), empty: new Uint8Array(), table: Uint8Array.of(1, 2, 255) },
};

async function bytesOf(model) {
  const path = join(folderWith(), 'a.model');
  await writeModelFile(path, model);
  return readFileSync(path);
}

const read = (bytes) => readModelFile(fileWith('a.model', bytes));

test('a model comes back as it was written', async () => {
  const model = await read(await bytesOf(MODEL));
  expect(model).toMatchObject({ method: 'joint', from: 'hi', to: 'en', metadata: { pairs: 2 } });
  expect(jsonOf(model, 'units')).toEqual([['क', 'k']]);
  expect([...sectionOf(model, 'table')]).toEqual([1, 2, 255]);
  expect(sectionOf(model, 'empty')).toHaveLength(0);
  expect(() => sectionOf(model, 'other')).toThrow('no "other" section');
});

test('the bytes do not depend on the order of the sections', async () => {
  const sections = Object.fromEntries(Object.entries(MODEL.sections).reverse());
  expect(await bytesOf({ ...MODEL, sections })).toEqual(await bytesOf(MODEL));
});

test('each kind of wrong file is named', async () => {
  const bytes = await bytesOf(MODEL);
  await expect(read('')).rejects.toThrow(/a\.model: the file is empty/);
  await expect(read('कमल\tkamal\n')).rejects.toThrow('not a setu model');
  await expect(read(Buffer.from(bytes).fill(9, 8, 9))).rejects.toThrow('format 9, newer');
  await expect(read(Buffer.from(bytes).fill(0, 30, 31))).rejects.toThrow('altered');
  await expect(read(Buffer.concat([bytes, Buffer.from('\n')]))).rejects.toThrow('altered');
  await expect(readModelFile(folderWith())).rejects.toThrow('a folder');
  await expect(readModelFile(join(folderWith(), 'absent'))).rejects.toThrow(InputError);
});

test('any cut and any changed bit is noticed', async () => {
  const bytes = await bytesOf(MODEL);
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 1, max: bytes.length - 1 }), fc.nat(7), async (place, bit) => {
      await expect(read(bytes.subarray(0, place))).rejects.toThrow('truncated');
      const changed = Buffer.from(bytes);
      changed[place] ^= 1 << bit;
      await expect(read(changed)).rejects.toThrow(InputError);
    }),
  );
});
