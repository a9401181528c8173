import { InputError } from '../../errors.js';
import { fieldName } from '../../formats/json-lines.js';
import { openFile, type OpenFile } from '../../formats/lines.js';
import { readNewsNames } from '../../formats/news-xml.js';
import { scriptTest } from '../../formats/orientation.js';
import { splitName } from '../../formats/pairs.js';
import type { Direction, ReadOptions } from '../../formats/records.js';
import { Skipped } from '../../formats/skipped.js';
import { readTable, type Row } from '../../formats/table.js';
import type { Transliterator } from '../transliterator.js';
import { CandidateLists, listedTransliterator, parseScore } from './listed.js';

const COLUMNS = {
  word: ['source', 'word', 'input', 'sourcename'],
  candidate: ['target', 'candidate', 'candidates', 'candidate1', 'transliteration', 'output', 'targetname'],
  score: ['score', 'probability', 'prob', 'logprobability', 'logprob', 'weight'],
};
const ANSWERS = [...COLUMNS.candidate, ...COLUMNS.score];

const isScore = (cell: string): boolean => parseScore(cell) !== undefined;

/** `table:FILE`: n-best lists made elsewhere, as rows of a word and its candidates, or as NEWS XML results. */
export async function loadTable(
  file: string,
  direction: Direction,
  options: ReadOptions,
): Promise<Transliterator> {
  const [isSource, isTarget] = [scriptTest(direction.from), scriptTest(direction.to)];
  const whole = new CandidateLists();
  // The single words of longer names, for those that have no row of their own.
  const parts = new CandidateLists();
  const add = (name: string, cells: readonly string[]): void => {
    whole.add(name, cells);
    if (!name.includes(' ')) return;
    for (const { source, target } of cells.flatMap((cell) => splitName(name, cell)))
      parts.add(source, [target]);
  };

  const skipped = new Skipped('row', options);
  for await (const { cells, line } of readRows(await openFile(file, options), options)) {
    const [first = '', ...rest] = cells.filter((cell) => cell !== '');
    const others = rest.filter((cell) => !isScore(cell));
    if (others.length === 0) continue;
    if (isSource(first) && others.some(isTarget)) add(first, rest);
    else if (isTarget(first) && others.every(isSource))
      for (const word of others) add(word, [first, ...rest.filter(isScore)]);
    else skipped.add('in the wrong scripts', { file, line });
  }
  if (whole.size === 0)
    throw new InputError(`holds no candidates from ${direction.from} to ${direction.to}`, { file });
  skipped.report();
  return listedTransliterator(direction, (word) => (whole.has(word) ? whole : parts).candidatesFor(word));
}

/** Rows that begin with the word. */
async function* readRows(opened: OpenFile, options: ReadOptions): AsyncGenerator<Row> {
  if (opened.opening === '<') {
    for await (const { source, targets, line } of readNewsNames(opened, options))
      yield { cells: [source, ...targets], line };
    return;
  }
  const { file } = opened;
  for await (const { header = [], columns, rows } of readTable(opened, {
    ...options,
    names: COLUMNS,
    allowSpaces: true,
  })) {
    const { word = 0, candidate, score } = columns;
    // Where the header names the candidates, ranks and notes are left out. A row may run on past its header.
    const isWanted = header.map(
      (name) => candidate === undefined || ANSWERS.includes(fieldName(name).replace(/\d+$/, '')),
    );
    for (const { cells, line } of rows) {
      const written = score === undefined ? '' : cells[score];
      if (written && !isScore(written))
        throw new InputError(`the score "${written}" is not a number`, { file, line });
      const answers = cells.filter((_, column) => column !== word && isWanted[column] !== false);
      yield { cells: [cells[word] ?? '', ...answers], line };
    }
  }
}
