import { LIMITS } from '../../limits.js';
import { withFirst } from '../bytes.js';
import { readUtf8 } from '../decode.js';
import { BinaryFileError } from '../encoding.js';
import { tooLarge } from '../file-errors.js';
import { openFile } from '../lines.js';
import type { Document, ReadOptions } from '../records.js';
import { Skipped } from '../skipped.js';
import { detectFormat } from './detect.js';
import { decodeDocument, encodeDocument, type EncodedDocument, trimBytes } from './encoded.js';
import { type DocumentFile, findFiles, idOfFile } from './files.js';
import { readJsonDocuments } from './json.js';
import { SgmlReader } from './sgml.js';
import { readTableDocuments } from './table.js';

/** The files that `readDocuments` would open, in its order. */
export async function listDocumentFiles(paths: readonly string[]): Promise<string[]> {
  return Array.from(findFiles(paths, new Skipped('file')), ({ path }) => path);
}

/** Streams the documents of files and folders, in any of the formats of docs/index-format.md. */
export async function* readDocuments(
  paths: readonly string[],
  options?: ReadOptions,
): AsyncIterable<Document> {
  for await (const documents of readEncodedDocuments(paths, options)) yield* documents.map(decodeDocument);
}

/** As `readDocuments`, several at a time and with their text left in UTF-8. */
export async function* readEncodedDocuments(
  paths: readonly string[],
  options: ReadOptions = {},
): AsyncIterable<EncodedDocument[]> {
  const skippedFiles = new Skipped('file', options);
  const skippedPassages = new Skipped('passage', options);
  for (const file of findFiles(paths, skippedFiles)) {
    try {
      yield* readFile(file, options, skippedPassages);
    } catch (error) {
      if (!(error instanceof BinaryFileError && file.isInFolder)) throw error;
      skippedFiles.add('as not text', { file: file.path });
    }
  }
  skippedFiles.report();
  skippedPassages.report();
}

async function* readFile(
  file: DocumentFile,
  options: ReadOptions,
  skipped: Skipped,
): AsyncIterable<EncodedDocument[]> {
  const rest = readUtf8(file.path, options);
  const first = await rest.next();
  const start = first.done ? Buffer.alloc(0) : first.value;
  const chunks = withFirst(start, rest);
  const format = detectFormat(file, start);
  if (format === 'plain') return yield [await plainDocument(file, chunks)];
  if (format === 'sgml') {
    const reader = new SgmlReader(file.path, skipped);
    for await (const chunk of chunks) yield reader.read(chunk);
    return yield reader.end();
  }
  await rest.return(undefined);
  const opened = await openFile(file.path, options);
  const read = format === 'json' ? readJsonDocuments : readTableDocuments;
  for await (const documents of read(opened, idOfFile(file), options)) yield documents.map(encodeDocument);
}

async function plainDocument(file: DocumentFile, chunks: AsyncIterable<Buffer>): Promise<EncodedDocument> {
  const all: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    if ((size += chunk.length) > LIMITS.documentBytes)
      throw tooLarge('a document', LIMITS.documentBytes, file.path);
    all.push(chunk);
  }
  return { id: idOfFile(file), text: trimBytes(Buffer.concat(all)), place: { file: file.path } };
}
