import { Parser } from 'htmlparser2';
import { InputError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { tooLarge } from './file-errors.js';
import { toNfc, type Line, type OpenFile } from './lines.js';

/** Names of elements and attributes are in lower case. */
export interface XmlElement {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly content: (XmlElement | string)[];
  readonly line: number;
}

export function children({ content }: XmlElement, name: string): XmlElement[] {
  return content.filter((child): child is XmlElement => typeof child !== 'string' && child.name === name);
}

/** All the text in an element, on one line, but for that of the elements named in `without`. */
export function textIn(element: XmlElement, without: readonly string[] = []): string {
  const gather = (node: XmlElement | string): string =>
    typeof node === 'string' ? node : without.includes(node.name) ? '' : node.content.map(gather).join('');
  return toNfc(gather(element)).replace(/\s+/g, ' ').trim();
}

/** Streams the elements of one name, each with all that it holds. */
export async function* readXmlRecords(
  { file, batches }: OpenFile,
  record: string,
): AsyncGenerator<XmlElement> {
  const finished: XmlElement[] = [];
  const open: XmlElement[] = [];
  const lines = new LineFinder();
  let lastRecordAt = 0;
  const parser: Parser = new Parser(
    {
      onopentag(name, attributes) {
        const element = { name, attributes, content: [], line: lines.lineAt(parser.endIndex) };
        const place = { file, line: element.line };
        const isInRecord = open.some((outer) => outer.name === record);
        if (isInRecord && name === record)
          throw new InputError(`the <${record}> before this one is not closed`, place);
        if (isInRecord) open.at(-1)!.content.push(element);
        if (open.push(element) > LIMITS.xmlDepth)
          throw new InputError(`elements nest over ${LIMITS.xmlDepth} deep`, place);
      },
      ontext(text) {
        if (open.some(({ name }) => name === record)) open.at(-1)!.content.push(text);
      },
      onclosetag(name) {
        const element = open.pop();
        if (!element || name !== record) return;
        finished.push(element);
        lastRecordAt = parser.endIndex;
      },
    },
    { xmlMode: true, lowerCaseTags: true, lowerCaseAttributeNames: true },
  );
  for await (const batch of batches) {
    parser.write(lines.join(batch));
    if (lines.size - lastRecordAt > LIMITS.documentBytes)
      throw tooLarge(`a <${record}>`, LIMITS.documentBytes, file);
    yield* finished.splice(0);
  }
  const unclosed = open.at(-1);
  if (unclosed)
    throw new InputError(`the file ends before this <${unclosed.name}> closes`, {
      file,
      line: unclosed.line,
    });
}

/** Finds the line of an offset in the text that was last joined. Offsets must not go back. */
class LineFinder {
  size = 0;
  private batch: readonly Line[] = [];
  private position = 0;
  private lineStart = 0;

  join(batch: readonly Line[]): string {
    const text = batch.map((line) => `${line.text}\n`).join('');
    [this.batch, this.position, this.lineStart] = [batch, 0, this.size];
    this.size += text.length;
    return text;
  }

  lineAt(offset: number): number {
    for (;;) {
      const { text, line } = this.batch[this.position]!;
      if (offset <= this.lineStart + text.length || this.position + 1 === this.batch.length) return line;
      this.lineStart += text.length + 1;
      this.position++;
    }
  }
}
