import { CST, isMap, isNode, isScalar, Lexer, LineCounter, parseDocument } from 'yaml';
import { InputError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { tooLarge } from './file-errors.js';
import { readText } from './lines.js';
import type { ReadOptions } from './records.js';

export interface YamlFile {
  readonly value: unknown;
  /** The line of the key or item at a path, or else of the nearest thing above it that is there. */
  lineOf(path: readonly PropertyKey[]): number;
}

/** The lexer's marks for what follows, which take no room in the text. */
const MARKS: string[] = [CST.DOCUMENT, CST.FLOW_END, CST.SCALAR];

/** The parser recurses, so depth is checked first, on tokens: brackets, and the columns at which blocks open. */
function checkNesting(text: string, file: string): void {
  const blockColumns: number[] = [];
  let [brackets, line, column, keyColumn] = [0, 1, 0, 0];
  for (const token of new Lexer().lex(text)) {
    if (MARKS.includes(token)) continue;
    if (token === '[' || token === '{') brackets++;
    else if (token === ']' || token === '}') brackets = Math.max(0, brackets - 1);
    else if (brackets === 0 && ['-', '?', ':'].includes(token)) {
      const opensAt = token === ':' ? keyColumn : column;
      while ((blockColumns.at(-1) ?? -1) >= opensAt) blockColumns.pop();
      blockColumns.push(opensAt);
    }
    if (brackets + blockColumns.length > LIMITS.yamlDepth) {
      throw new InputError(`nested more than ${LIMITS.yamlDepth} levels deep`, { file, line });
    }
    if (token.trim() !== '') keyColumn = column;
    const lines = token.split('\n');
    line += lines.length - 1;
    column = (lines.length > 1 ? 0 : column) + lines.at(-1)!.length;
  }
}

export async function readYaml(file: string, options?: ReadOptions): Promise<YamlFile> {
  const text = await readText(file, options);
  if (text.length > LIMITS.experimentFileBytes)
    throw tooLarge('a YAML file', LIMITS.experimentFileBytes, file);
  checkNesting(text, file);
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false, logLevel: 'error' });
  const [error] = document.errors;
  if (error) throw new InputError(error.message, { file, line: lineCounter.linePos(error.pos[0]).line });

  function lineOf(path: readonly PropertyKey[]): number {
    if (path.length === 0) return 1;
    const parent = document.getIn(path.slice(0, -1), true);
    const node = isMap(parent)
      ? parent.items.find(({ key }) => isScalar(key) && String(key.value) === path.at(-1))?.key
      : document.getIn(path, true);
    return isNode(node) && node.range ? lineCounter.linePos(node.range[0]).line : lineOf(path.slice(0, -1));
  }

  try {
    return { value: document.toJS(), lineOf };
  } catch (cause) {
    // An alias that leads nowhere, or so many that they would exhaust memory.
    throw new InputError((cause as Error).message, { file });
  }
}
