import pLimit from 'p-limit';
import { getOrCreate } from '../../collections.js';
import { InputError } from '../../errors.js';
import { decodeBytes } from '../../formats/decode.js';
import type { Direction, ReadOptions } from '../../formats/records.js';
import { canonical } from '../../text/spelling.js';
import type { Candidate, Transliterator } from '../transliterator.js';
import { CandidateLists, listedTransliterator } from './listed.js';
import { runCommand } from './run-command.js';

export interface CommandOptions {
  /** How long an outside command may take for one batch; 300 by default. */
  readonly timeoutSeconds?: number;
}

const BATCH_WORDS = 5000;
const COMMANDS_AT_ONCE = 2;

interface Batch {
  readonly words: string[];
  readonly answers: Promise<CandidateLists>;
}

/** `exec:COMMAND`: words on its stdin, one to a line, and candidates on its stdout. No word is asked for twice. */
export function commandTransliterator(
  command: string,
  direction: Direction,
  { timeoutSeconds = 300, warn }: CommandOptions & ReadOptions,
): Transliterator {
  const limit = pLimit(COMMANDS_AT_ONCE);
  const cache = new Map<string, Promise<Candidate[]>>();
  let open: Batch | undefined;

  const run = async (words: string[]): Promise<CandidateLists> => {
    // Until its turn comes, a batch takes in more words.
    await new Promise(setImmediate);
    if (open?.words === words) open = undefined;
    try {
      const output = await runCommand(command, `${words.join('\n')}\n`, timeoutSeconds);
      return parseAnswers(decodeBytes(output, `exec:${command}`, { warn }).toString(), words, command);
    } catch (error) {
      for (const word of words) cache.delete(word);
      throw error;
    }
  };

  const ask = async (word: string): Promise<Candidate[]> => {
    if (!open || open.words.length === BATCH_WORDS) {
      const words: string[] = [];
      open = { words, answers: limit(run, words) };
    }
    open.words.push(word);
    return (await open.answers).candidatesFor(word);
  };

  return listedTransliterator(direction, (spelling) => {
    const word = spelling.replace(/[\s\p{Cc}]+/gu, ' ');
    return getOrCreate(cache, word, () => ask(word));
  });
}

/** Either every line begins with the word it answers, or there is exactly one line for each word, in order. */
function parseAnswers(output: string, words: readonly string[], command: string): CandidateLists {
  const separator = output.includes('\t') ? '\t' : / +/;
  const lines = output.replace(/\n$/, '').split('\n');
  const rows = lines.map((line) => line.split(separator).map((cell) => cell.trim()));
  const asked = new Set(words);
  const stray = rows.findIndex((cells) => cells.some(Boolean) && !asked.has(canonical(cells[0]!)));
  const lists = new CandidateLists();
  if (stray < 0) {
    for (const [word, ...cells] of rows) lists.add(word!, cells);
  } else if (rows.length === words.length) {
    rows.forEach((cells, place) =>
      lists.add(words[place]!, canonical(cells[0]!) === words[place] ? cells.slice(1) : cells),
    );
  } else {
    throw new InputError(
      `the command "${command}" wrote ${rows.length} lines for ${words.length} word${words.length === 1 ? '' : 's'}, and line ${stray + 1} ` +
        `does not begin with one of them: ${lines[stray]!.slice(0, 80)}`,
    );
  }
  return lists;
}
