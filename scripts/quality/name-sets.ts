import { readNewsNames } from '../../src/formats/news-xml.js';
import { splitName } from '../../src/formats/pairs.js';
import type { Direction, WordPair } from '../../src/formats/records.js';
import type { DataPath } from '../data-folder.js';

/** Each file gives English names with their spellings in one language. */
const FILES = new Map([
  ['hi', 'pairs/news2012-en-hi.train.xml'],
  ['fa', 'pairs/karimi-en-fa.train.xml'],
]);

interface NameSet {
  /** May train models for measuring, but none that ships. */
  readonly train: WordPair[];
  /** Every tenth name by its ID. */
  readonly dev: WordPair[];
}

/** The names of Hindi or Persian, to or from English, split into word pairs where the numbers of words agree. */
export async function readNameSet(data: DataPath, { from, to }: Direction): Promise<NameSet> {
  const file = FILES.get(from === 'en' ? to : from);
  if (!file) throw new Error(`there are no names from ${from} to ${to}`);
  const set: NameSet = { train: [], dev: [] };
  for await (const { id, source: english, targets } of readNewsNames(data(file))) {
    const pairs = targets.flatMap((other) =>
      from === 'en' ? splitName(english, other) : splitName(other, english),
    );
    set[id % 10 === 0 ? 'dev' : 'train'].push(...pairs.map((pair) => ({ ...pair, count: 1 })));
  }
  return set;
}
