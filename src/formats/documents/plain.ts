import { LIMITS } from '../../limits.js';
import { tooLarge } from '../file-errors.js';
import { type ChunkReader, type EncodedDocument, trimBytes } from './encoded.js';
import { type DocumentFile, idOfFile } from './files.js';

/** A whole file as one document, named after the file. */
export class PlainReader implements ChunkReader {
  private readonly chunks: Buffer[] = [];
  private size = 0;

  constructor(private readonly file: DocumentFile) {}

  read(chunk: Buffer): EncodedDocument[] {
    this.size += chunk.length;
    if (this.size > LIMITS.documentBytes) throw tooLarge('a document', LIMITS.documentBytes, this.file.path);
    this.chunks.push(chunk);
    return [];
  }

  end(): EncodedDocument[] {
    return [
      {
        id: idOfFile(this.file),
        text: trimBytes(Buffer.concat(this.chunks)),
        place: { file: this.file.path },
      },
    ];
  }
}
