import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { buildIndex } from '../../src/retrieve/build.js';
import { openIndex } from '../../src/retrieve/open.js';
import { folderWith } from '../support/files.js';

export const newFolder = () => join(folderWith(), 'index');

/** Documents from id → text. */
export const documentsOf = (texts) => Object.entries(texts).map(([id, text]) => ({ id, text }));

/** An open index, which is closed when the test ends. */
export async function opened(folder) {
  const engine = await openIndex(folder);
  onTestFinished(() => engine.close());
  return engine;
}

export async function engineWith(documents, options) {
  const folder = newFolder();
  await buildIndex(documents, folder, { language: 'en', ...options });
  return opened(folder);
}

/** A clause from its alternatives, each given as [terms, weight]. */
export function clauseOf(alternatives, weight = 1) {
  const full = alternatives.map(([terms, share]) => ({
    text: terms.join(' '),
    terms,
    weight: share,
    origins: ['typed'],
  }));
  return { source: '', weight, alternatives: full };
}

export function queryOf(engine, text) {
  return { text, clauses: engine.analyzer.terms(text).map((term) => clauseOf([[[term], 1]])) };
}

export async function idsFound(engine, text, options) {
  return (await engine.rank(queryOf(engine, text), options)).map(({ id }) => id);
}

/** The three documents of every text index in test/stored. */
export async function expectStoredCollection(engine) {
  // By hand: N 3, df 2, lengths 4, 2 and 1, so K is 1.2 (0.25 + 0.75 · 12/7) and 1.2 (0.25 + 0.75 · 6/7).
  expect(await engine.rank(queryOf(engine, 'बारिश'))).toEqual([
    { id: 'rain', score: expect.closeTo(((1.2 * 2) / (2 + 1.842857)) * Math.log2(2.5), 5) },
    { id: 'wind', score: expect.closeTo((1.2 / (1 + 1.071429)) * Math.log2(2.5), 5) },
  ]);
  expect(await engine.documents(['rain'])).toEqual([
    { id: 'rain', title: 'Monsoon', text: 'बारिश बारिश आई', fields: { year: '2010' } },
  ]);
  expect((await engine.vocabulary()).has('हवा')).toBe(true);
}
