import type { Document } from '../records.js';

/** A document whose text is still UTF-8, so that an indexer need never make a string of it. */
export interface EncodedDocument extends Omit<Document, 'text'> {
  readonly text: Buffer;
}

/** Finds the documents in one file, given as chunks of UTF-8. */
export interface ChunkReader {
  /** The documents that this chunk completes. */
  read(chunk: Buffer): EncodedDocument[];
  /** The documents that the end of the file completes. */
  end(): EncodedDocument[];
}

const ANY_LETTER = /[\p{L}\p{Nd}]/u;

export function encodeDocument(document: Document): EncodedDocument {
  return { ...document, text: Buffer.from(document.text) };
}

export function decodeDocument(document: EncodedDocument): Document {
  return { ...document, text: document.text.toString() };
}

export function hasWords({ title = '', text }: EncodedDocument): boolean {
  return ANY_LETTER.test(text.toString('utf8', 0, 12)) || ANY_LETTER.test(title + text.toString());
}

/** Without ASCII white space and control bytes at either end. */
export function trimBytes(bytes: Buffer): Buffer {
  let start = 0;
  let end = bytes.length;
  while (start < end && bytes[start]! <= 0x20) start++;
  while (end > start && bytes[end - 1]! <= 0x20) end--;
  return end - start === bytes.length ? bytes : bytes.subarray(start, end);
}
