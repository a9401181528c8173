import lunr from 'lunr';
import type { Document } from '../../formats/records.js';
import type { AnalyzerSpec } from '../../text/analyzer.js';
import type { AnalysedDocument } from '../analysed-document.js';
import { type DocumentSize, documentSize } from '../rankers.js';

export const LUNR_FORMAT = 1;
/** The one field of our lunr indexes. */
export const FIELD = 'terms';

/** A whole lunr engine as plain JSON, which a browser can fetch. */
export interface LunrData {
  readonly format: number;
  readonly analyzer: AnalyzerSpec;
  /** A serialised `lunr.Index`. Its references are places in `documents`, and its postings carry their `tf`. */
  readonly index: object;
  readonly documents: readonly Document[];
  readonly sizes: readonly DocumentSize[];
}

/**
 * How a term is spelt inside lunr: `*` would be a wildcard, and a digit can be mistaken for part of a node's
 * number when lunr minimises its automaton of terms. Both move to the private use area, where no term is.
 */
export function lunrTerm(term: string): string {
  return term.replace(/[\d*]/g, (character) => String.fromCharCode(0xe000 + character.charCodeAt(0)));
}

/** Gives lunr our terms as they are: its own tokenizer and pipeline would destroy Devanagari. */
export class LunrDataBuilder {
  private readonly builder = new lunr.Builder();
  private readonly documents: Document[] = [];
  private readonly sizes: DocumentSize[] = [];

  constructor(private readonly analyzer: AnalyzerSpec) {
    this.builder.field(FIELD);
    this.builder.metadataWhitelist = ['tf'];
    this.builder.tokenizer = ((tokens: unknown) => tokens) as typeof lunr.tokenizer;
  }

  add({ document, frequencies }: AnalysedDocument): void {
    const tokens = Array.from(frequencies, ([term, tf]) => new lunr.Token(lunrTerm(term), { tf }));
    this.builder.add({ id: this.documents.length, [FIELD]: tokens });
    this.documents.push(document);
    this.sizes.push(documentSize([...frequencies.values()]));
  }

  build(): LunrData {
    const { analyzer, documents, sizes } = this;
    // Our formulas do the scoring, so lunr's own weights would only take up room.
    const fieldVectors = documents.map((_, number) => [`${FIELD}/${number}`, []]);
    const index = { ...this.builder.build().toJSON(), fieldVectors };
    return { format: LUNR_FORMAT, analyzer, index, documents, sizes };
  }
}
