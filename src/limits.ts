import { InputError, type Place } from './errors.js';

const MIB = 1024 * 1024;

/** Bounds on input, set well above real use, so that a wrong file is refused before it exhausts memory. */
export const LIMITS = {
  documentBytes: 64 * MIB,
  lineBytes: 64 * MIB,
  /** Files that are parsed whole, such as topics. Collections stream and have no such bound. */
  wholeFileBytes: 256 * MIB,
  decompressedBytes: 64 * 1024 * MIB,
  /** Past `wholeFileBytes`, how many times its own size a compressed file may grow. Text grows 3 to 10 times. */
  compressionRatio: 200,
  /** A row of a dictionary, or text without a space. A regular expression runs out of stack on some millions. */
  entryCharacters: 1_000_000,
  /** A longer run of letters is indexed by its beginning, and is not transliterated. */
  wordLetters: 100,
  queryCharacters: 20_000,
  experimentFileBytes: MIB,
  yamlDepth: 32,
  xmlDepth: 64,
} as const;

export function checkQueryLength({ length }: string, place?: Place): void {
  if (length <= LIMITS.queryCharacters) return;
  throw new InputError(`the query has ${length} characters; the limit is ${LIMITS.queryCharacters}`, place);
}
