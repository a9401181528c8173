import { BinaryFileError } from '../encoding.js';
import type { Document, ReadOptions } from '../records.js';
import { Skipped } from '../skipped.js';
import { NotDocumentsError } from './detect.js';
import { decodeDocument, type EncodedDocument } from './encoded.js';
import { FileReader } from './file-reader.js';
import { findFiles } from './files.js';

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
  const reader = new FileReader(options);
  for (const file of findFiles(paths, skippedFiles)) {
    try {
      const documents = reader.read(file);
      if (Array.isArray(documents)) yield documents;
      else yield* documents;
    } catch (error) {
      const reason = file.isInFolder && reasonToSkip(error);
      if (!reason) throw error;
      skippedFiles.add(reason, { file: file.path });
    }
  }
  skippedFiles.report();
  reader.report();
}

function reasonToSkip(error: unknown): string | undefined {
  if (error instanceof BinaryFileError) return 'as not text';
  return error instanceof NotDocumentsError ? 'as topics, judgments or a run' : undefined;
}
