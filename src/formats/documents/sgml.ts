import { LIMITS } from '../../limits.js';
import { tooLarge } from '../file-errors.js';
import type { Skipped } from '../skipped.js';
import { type ChunkReader, type EncodedDocument } from './encoded.js';
import { type Part, sgmlDocument, type Tag } from './sgml-document.js';

/** A tag's attributes must have values, so that `a <b and c> d` stays text. */
const ATTRIBUTES = String.raw`(?:\s+[\w:.-]+\s*=\s*(?:"[^"<]*"|'[^'<]*'|[^\s"'<>]+))*`;
const DECLARATION = String.raw`!--[^<]*?-->|[?!][a-z][^<>]*>`;
const TAG = new RegExp(String.raw`<(?:(/?[a-z][\w:.-]*)(${ATTRIBUTES})\s*/?>|${DECLARATION})`, 'iy');
/** Most of a collection's tags, each parsed once. */
const USUAL_TAGS = ['<DOC>', '<DOCNO>', '</DOCNO>', '<TEXT>', '</TEXT>', '</DOC>'].map((text) => ({
  text,
  tag: matchTag(text, 0),
}));
const LONGEST_TAG_BYTES = 4096;
const NOTHING: Buffer = Buffer.alloc(0);
/** All that stands between most tags, and not worth a buffer of its own each time. */
const LINE_FEED = Buffer.from('\n');

/** FIRE's and TREC's SGML is seldom well-formed, so this looks for `<DOC>` elements and asks no more. */
export class SgmlReader implements ChunkReader {
  /** The `<DOC>` being read. */
  private open: { tag: Tag; line: number; parts: Part[]; bytes: number } | undefined;
  private finished: EncodedDocument[] = [];
  /** What may be the start of a tag that the next chunk completes. */
  private held = NOTHING;
  private line = 1;
  /** Where that line ends in the chunk at hand; -1 if it goes on. */
  private lineEnd = -1;

  constructor(
    private readonly file: string,
    private readonly skipped: Skipped,
  ) {}

  read(next: Buffer): EncodedDocument[] {
    const chunk = this.held.length === 0 ? next : Buffer.concat([this.held, next]);
    const lastOpening = chunk.lastIndexOf(0x3c);
    const mayBeCut =
      lastOpening >= Math.max(0, chunk.length - LONGEST_TAG_BYTES) && !chunk.includes(0x3e, lastOpening);
    this.held = mayBeCut ? chunk.subarray(lastOpening) : NOTHING;
    this.scan(mayBeCut ? chunk.subarray(0, lastOpening) : chunk);
    return this.finished.splice(0);
  }

  end(): EncodedDocument[] {
    if (this.held.length > 0) this.scan(this.held);
    this.closeDocument();
    return this.finished;
  }

  /** Read as Latin-1, a character's index is its byte's, so the text can be cut from the chunk without decoding. */
  private scan(chunk: Buffer): void {
    const source = chunk.toString('latin1');
    this.lineEnd = source.indexOf('\n');
    let textStart = 0;
    for (let at = source.indexOf('<'); at >= 0; at = source.indexOf('<', at + 1)) {
      const tag = tagAt(source, at);
      if (!tag) continue;
      if (at > textStart) this.addText(chunk, textStart, at);
      this.countLines(source, at);
      textStart = at + tag.length;
      this.addTag(tag);
    }
    if (chunk.length > textStart) this.addText(chunk, textStart, chunk.length);
    this.countLines(source, chunk.length);
  }

  private countLines(source: string, end: number): void {
    for (; this.lineEnd >= 0 && this.lineEnd < end; this.line++)
      this.lineEnd = source.indexOf('\n', this.lineEnd + 1);
  }

  private addTag(tag: Tag): void {
    if (tag.name === 'doc' || tag.name === '/doc') this.closeDocument();
    if (tag.name === 'doc') this.open = { tag, line: this.line, parts: [], bytes: 0 };
    else this.addPart(tag, tag.name.length);
  }

  private addText(chunk: Buffer, start: number, end: number): void {
    const text = end - start === 1 && chunk[start] === LINE_FEED[0] ? LINE_FEED : chunk.subarray(start, end);
    if (this.open) return this.addPart(text, text.length);
    // Files joined with `cat` keep their byte-order marks, which `trim` takes for white space.
    if (text !== LINE_FEED && text.toString().trim() !== '') {
      this.skipped.add('outside any <DOC>', { file: this.file, line: this.line });
    }
  }

  private addPart(part: Part, bytes: number): void {
    if (!this.open) return;
    this.open.parts.push(part);
    if ((this.open.bytes += bytes) > LIMITS.documentBytes) {
      throw tooLarge('a document', LIMITS.documentBytes, this.file, this.open.line);
    }
  }

  private closeDocument(): void {
    if (!this.open) return;
    const place = { file: this.file, line: this.open.line };
    const document = sgmlDocument(this.open.tag, this.open.parts, place);
    if (document) this.finished.push(document);
    else this.skipped.add('in a <DOC> without a <DOCNO>', place);
    this.open = undefined;
  }
}

function tagAt(source: string, at: number): Tag | undefined {
  for (const { text, tag } of USUAL_TAGS) if (source.startsWith(text, at)) return tag;
  return matchTag(source, at);
}

function matchTag(source: string, at: number): Tag | undefined {
  TAG.lastIndex = at;
  const match = TAG.exec(source);
  if (!match) return undefined;
  return { name: (match[1] ?? match[0]).toLowerCase(), attributes: match[2] ?? '', length: match[0].length };
}
