import type { EncodedDocument } from '../../formats/documents/encoded.js';
import type { Document } from '../../formats/records.js';
import { bytesOf } from '../storage/bytes.js';

const LINE_FEED = 0x0a;

/**
 * Documents end to end, both as they travel to a worker and as the embedded engine stores them.
 * A record is a line with the title and fields in JSON, empty if there are none, and then the text.
 */
export interface Records {
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** Record n lies between bounds n and n + 1. */
  readonly bounds: readonly number[];
}

type Head = Pick<Document, 'title' | 'fields'>;

export function packRecords(documents: readonly EncodedDocument[]): Records {
  const heads = documents.map(({ title, fields }) =>
    title === undefined && fields === undefined ? '\n' : `${JSON.stringify({ title, fields })}\n`,
  );
  const bounds = [0];
  documents.forEach(({ text }, at) => bounds.push(bounds[at]! + Buffer.byteLength(heads[at]!) + text.length));
  // Outside Node's shared pool, so that the memory can be handed to another thread.
  const bytes = Buffer.allocUnsafeSlow(bounds.at(-1)!);
  documents.forEach(({ text }, at) => bytes.set(text, bounds[at]! + bytes.write(heads[at]!, bounds[at]!)));
  return { bytes, bounds };
}

export function splitRecords({ bytes, bounds }: Records): Buffer[] {
  const all = bytesOf(bytes);
  return bounds.slice(1).map((end, at) => all.subarray(bounds[at], end));
}

export function parseRecord(record: Buffer): Head & { readonly text: Buffer } {
  const headEnd = record.indexOf(LINE_FEED);
  const text = record.subarray(headEnd + 1);
  return headEnd === 0 ? { text } : { ...(JSON.parse(record.toString('utf8', 0, headEnd)) as Head), text };
}

export function documentOfRecord(id: string, record: Buffer): Document {
  const { text, ...head } = parseRecord(record);
  return { id, ...head, text: text.toString() };
}
