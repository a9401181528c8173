import { describePlace, InputError, type Place } from '../../errors.js';
import { type EncodedDocument, hasWords } from '../../formats/documents/encoded.js';
import { fitsRun, unfitIdAdvice } from '../../formats/run.js';
import { Skipped } from '../../formats/skipped.js';
import { LIMITS } from '../../limits.js';
import type { Reporting } from '../../reporting.js';
import type { AnalyzerSpec } from '../../text/analyzer.js';
import { languageWarning } from '../../text/language-check.js';
import { Numbering } from './numbering.js';

const BATCH_BYTES = 1024 * 1024;
/** What a document costs besides its text, so that tiny ones do not make a huge batch. */
const DOCUMENT_OVERHEAD_BYTES = 100;
/** The language is judged by the openings of the first documents. */
const SAMPLE = { documents: 50, bytes: 1000 };

export interface Batch {
  readonly documents: readonly EncodedDocument[];
  /** The input ended before it was full. */
  readonly isLast: boolean;
}

/** Decides which documents go into the index, and gathers them into batches. */
export class Intake {
  /** The ids that were let in, in order. */
  readonly ids = new Numbering();
  /** Where each of them was found. */
  private places: (Place | undefined)[] = [];
  /** No other document may have the id of one that was skipped, either. */
  private readonly wordless = new Map<string, Place | undefined>();
  private readonly skipped: Skipped;
  private readonly sample: string[] = [];
  private allIdsFitRuns = true;

  constructor(
    private readonly analyzer: AnalyzerSpec,
    private readonly reporting: Reporting,
  ) {
    this.skipped = new Skipped('document', reporting);
  }

  async *batches(source: AsyncIterable<readonly EncodedDocument[]>): AsyncIterable<Batch> {
    let batch: EncodedDocument[] = [];
    let bytes = 0;
    for await (const documents of source) {
      for (const document of documents) {
        if (!this.admit(document)) continue;
        if (this.sample.length < SAMPLE.documents) this.addToSample(document);
        batch.push(document);
        bytes += document.text.length + DOCUMENT_OVERHEAD_BYTES;
        if (bytes < BATCH_BYTES) continue;
        yield { documents: batch, isLast: false };
        [batch, bytes] = [[], 0];
        this.reporting.progress?.('Indexing documents', this.ids.length);
      }
    }
    this.skipped.report();
    this.places = [];
    if (this.ids.length === 0) throw new InputError('found no documents to index');
    if (this.sample.length < SAMPLE.documents) this.checkLanguage();
    if (batch.length > 0) yield { documents: batch, isLast: true };
  }

  private admit(document: EncodedDocument): boolean {
    const { id, text, place } = document;
    if (typeof id !== 'string' || id === '')
      throw new InputError('a document needs a string as its id', place);
    if (text.length > LIMITS.documentBytes) {
      throw new InputError(
        `document "${id}" is over the limit of ${LIMITS.documentBytes / 2 ** 20} MiB`,
        place,
      );
    }
    const isWorthIndexing = hasWords(document);
    if (this.wordless.has(id)) throw secondDocument(document, this.wordless.get(id));
    const number = isWorthIndexing ? this.ids.numberOf(id) : this.ids.find(id);
    if (number !== undefined && number < this.places.length)
      throw secondDocument(document, this.places[number]);
    if (this.allIdsFitRuns && !fitsRun(id)) this.warnOfId(id, place);
    if (isWorthIndexing) this.places.push(place);
    else this.skip(id, place);
    return isWorthIndexing;
  }

  private skip(id: string, place?: Place): void {
    this.wordless.set(id, place);
    this.skipped.add('with no words', place ?? { file: id });
  }

  /** Said at once, so that a long build can be stopped. */
  private warnOfId(id: string, place?: Place): void {
    this.allIdsFitRuns = false;
    const where = place ? `${describePlace(place)}: ` : '';
    this.reporting.warn?.(`${where}searching will work, but ${unfitIdAdvice('document', id)}`);
  }

  private addToSample({ title = '', text }: EncodedDocument): void {
    this.sample.push(`${title} ${text.toString('utf8', 0, SAMPLE.bytes)}`);
    if (this.sample.length === SAMPLE.documents) this.checkLanguage();
  }

  /** Lyrics may be in either script, so they are not doubted. */
  private checkLanguage(): void {
    const { profile, language } = this.analyzer;
    const warning = profile === 'text' && languageWarning(this.sample.join(' '), language);
    if (warning) this.reporting.warn?.(warning);
  }
}

function secondDocument({ id, place }: EncodedDocument, first?: Place): InputError {
  const where = first ? `; the first is at ${describePlace(first)}` : '';
  return new InputError(`a second document has the id "${id}"${where}`, place);
}
