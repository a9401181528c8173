import { withFirst } from '../bytes.js';
import { decodeBytes, readUtf8 } from '../decode.js';
import { type Chunks, openChunks } from '../lines.js';
import type { ReadOptions } from '../records.js';
import { Skipped } from '../skipped.js';
import { detectFormat, type DocumentFormat } from './detect.js';
import { type ChunkReader, encodeDocument, type EncodedDocument } from './encoded.js';
import { type DocumentFile, idOfFile } from './files.js';
import { readJsonDocuments } from './json.js';
import { PlainReader } from './plain.js';
import { SgmlReader } from './sgml.js';
import { SmallFiles } from './small-files.js';
import { readTableDocuments } from './table.js';

type Batches = AsyncIterable<EncodedDocument[], void>;

/** A whole collection may be in a code page, and a warning for each file would bury all others. */
const ENCODING_WARNINGS = 3;

/** Hands each file to the reader of its format. */
export class FileReader {
  private readonly skipped: Skipped;
  private readonly decoding: ReadOptions;
  private badlyEncodedFiles = 0;
  private readonly smallFiles = new SmallFiles();

  constructor(private readonly options: ReadOptions) {
    this.skipped = new Skipped('passage', options);
    const warn = (message: string): void => {
      if (++this.badlyEncodedFiles <= ENCODING_WARNINGS) options.warn?.(message);
    };
    this.decoding = { ...options, warn };
  }

  /** Call once, when all files have been read. */
  report(): void {
    this.skipped.report();
    if (this.badlyEncodedFiles <= ENCODING_WARNINGS) return;
    const count = this.badlyEncodedFiles.toLocaleString('en');
    this.options.warn?.(`${count} files in all have bytes that do not fit their encoding; check --encoding`);
  }

  /** A stream, except for the small files of a folder, whose documents come at once. */
  read(file: DocumentFile): EncodedDocument[] | Batches {
    const bytes = file.isInFolder ? this.smallFiles.read(file.path) : undefined;
    if (!bytes) return this.stream(file);
    const text = decodeBytes(bytes, file.path, this.decoding);
    const format = detectFormat(file, text);
    const reader = this.chunkReader(file, format);
    return reader ? reader.read(text).concat(reader.end()) : this.readRecords(file, format, [text]);
  }

  private async *stream(file: DocumentFile): Batches {
    const rest = readUtf8(file.path, this.decoding);
    const first = await rest.next();
    const start = first.done ? Buffer.alloc(0) : first.value;
    const chunks = withFirst(start, rest);
    const format = detectFormat(file, start);
    const reader = this.chunkReader(file, format);
    if (!reader) return yield* this.readRecords(file, format, chunks);
    for await (const chunk of chunks) yield reader.read(chunk);
    yield reader.end();
  }

  private chunkReader(file: DocumentFile, format: DocumentFormat): ChunkReader | undefined {
    if (format === 'sgml') return new SgmlReader(file.path, this.skipped);
    return format === 'plain' ? new PlainReader(file) : undefined;
  }

  private async *readRecords(file: DocumentFile, format: DocumentFormat, chunks: Chunks): Batches {
    const opened = await openChunks(chunks, file.path);
    const read = format === 'json' ? readJsonDocuments : readTableDocuments;
    for await (const documents of read(opened, idOfFile(file), this.options))
      yield documents.map(encodeDocument);
  }
}
