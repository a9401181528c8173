import lunr from 'lunr';
import { addTo, lazy } from '../../collections.js';
import { InputError } from '../../errors.js';
import { compareBytes } from '../../formats/hit-order.js';
import type { Document } from '../../formats/records.js';
import type { Analyzer } from '../../text/analyzer.js';
import { restoreAnalyzer } from '../../text/analyzers.js';
import { wordForm } from '../../text/spelling.js';
import { words } from '../../text/tokens.js';
import { Vocabulary } from '../../text/vocabulary.js';
import type { Engine } from '../engine.js';
import { indexedTexts } from '../indexed-text.js';
import type { Collection } from '../scoring/collection.js';
import { LocalEngine } from '../scoring/local-engine.js';
import type { Postings } from '../scoring/postings.js';
import { FIELD, LUNR_FORMAT, type LunrData, LunrDataBuilder, lunrTerm } from './data.js';

type Matches = Record<string, Record<typeof FIELD, { tf: [number] }>>;

/** Indexes documents with distinct ids in memory. `JSON.stringify` stores the result. */
export function buildLunrData(documents: Iterable<Document>, analyzer: Analyzer): LunrData {
  const builder = new LunrDataBuilder(analyzer.spec);
  for (const document of documents) {
    const frequencies = new Map<string, number>();
    for (const text of indexedTexts(document, analyzer.spec.profile)) {
      for (const term of analyzer.terms(text)) addTo(frequencies, term);
    }
    builder.add({ document, frequencies });
  }
  return builder.build();
}

/** An engine that lunr finds the matches for. It needs nothing of Node's. */
export function lunrEngine(data: LunrData): Engine {
  if (data.format !== LUNR_FORMAT) {
    throw new InputError(`a lunr index of format ${data.format} needs a newer release of setu`);
  }
  return new LocalEngine(new LunrCollection(data));
}

class LunrCollection implements Collection {
  readonly analyzer: Analyzer;
  readonly documentCount: number;
  readonly lengths = lazy(() => Uint32Array.from(this.data.sizes, ({ length }) => length));
  readonly norms = lazy(() => Float32Array.from(this.data.sizes, ({ norm }) => norm));

  readonly idRanks = lazy(() => {
    const ranks = new Uint32Array(this.documentCount);
    [...this.numbers.keys()].sort(compareBytes).forEach((id, rank) => (ranks[this.numbers.get(id)!] = rank));
    return ranks;
  });

  readonly vocabulary = lazy(() => {
    const texts = this.data.documents.flatMap((document) =>
      indexedTexts(document, this.analyzer.spec.profile),
    );
    return Vocabulary.of(Array.from(new Set(texts.flatMap(words)), wordForm).filter(Boolean));
  });

  private readonly index: lunr.Index;
  private readonly numbers: Map<string, number>;

  constructor(private readonly data: LunrData) {
    this.analyzer = restoreAnalyzer(data.analyzer);
    this.documentCount = data.documents.length;
    this.index = lunr.Index.load(data.index);
    this.numbers = new Map(data.documents.map(({ id }, number) => [id, number]));
  }

  /** The query is built through lunr's API, so no text is ever read as its syntax. */
  postings(term: string): Postings {
    const spelt = lunrTerm(term);
    const results = this.index.query((query) => query.term(spelt, { usePipeline: false }));
    results.sort((left, right) => Number(left.ref) - Number(right.ref));
    return {
      documents: Uint32Array.from(results, ({ ref }) => Number(ref)),
      frequencies: Uint32Array.from(
        results,
        ({ matchData }) => (matchData.metadata as Matches)[spelt]![FIELD].tf[0],
      ),
    };
  }

  documentFrequency(term: string): number {
    return this.postings(term).documents.length;
  }

  id(document: number): string {
    return this.stored(document).id;
  }

  numberOf(id: string): number | undefined {
    return this.numbers.get(id);
  }

  stored(document: number): Document {
    return this.data.documents[document]!;
  }

  close(): void {
    // Everything is in memory.
  }
}
