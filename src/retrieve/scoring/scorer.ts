import { sum } from '../../collections.js';
import type { ClauseScore } from '../engine.js';
import { type Formula, formulaOf, type RankSettings } from '../rankers.js';
import type { Clause, StructuredQuery } from '../structured-query.js';
import type { Collection } from './collection.js';
import type { PostingsCache } from './postings-cache.js';
import { frequencyIn, type Postings } from './postings.js';

/** An alternative's postings, and its share of the clause. */
interface Share {
  readonly postings: Postings;
  readonly weight: number;
}

/** Scores a collection's documents under one formula, a clause at a time. */
export class Scorer {
  private readonly formula: Formula;
  private readonly documentFactors: Float64Array;
  private readonly scores: Float64Array;
  /** Each document's tf for the clause at hand; all 0 between clauses. */
  private readonly clauseTfs: Float64Array;

  constructor(
    collection: Collection,
    private readonly postings: PostingsCache,
    readonly settings: RankSettings,
  ) {
    const { documentCount } = collection;
    const [lengths, norms] = [collection.lengths(), collection.norms()];
    const averageLength = lengths.reduce((total, length) => total + length, 0) / documentCount;
    this.formula = formulaOf(settings, { documentCount, averageLength });
    this.documentFactors = new Float64Array(documentCount).map((_, document) =>
      this.formula.documentFactor({ length: lengths[document]!, norm: norms[document]! }),
    );
    this.scores = new Float64Array(documentCount);
    this.clauseTfs = new Float64Array(documentCount);
  }

  /** Every document's score. The array is overwritten by the next call. */
  score(query: StructuredQuery): Float64Array {
    this.scores.fill(0);
    for (const clause of query.clauses) {
      const shares = this.sharesOf(clause);
      const weight = clause.weight * this.formula.termWeight(weightedDf(shares));
      if (shares.length === 1) {
        this.scoreAlone(shares[0]!, weight);
      } else {
        for (const share of shares) this.addToClause(share);
        for (const share of shares) this.scoreClauseIn(share.postings.documents, weight);
      }
    }
    return this.scores;
  }

  explain(clause: Clause, document: number): ClauseScore {
    const { formula, documentFactors } = this;
    const shares = this.sharesOf(clause);
    const df = weightedDf(shares);
    const tf = sum(shares.map(({ postings, weight }) => weight * frequencyIn(postings, document)));
    if (tf === 0) return { tf, df, score: 0 };
    const weight = clause.weight * formula.termWeight(df);
    return { tf, df, score: weight * formula.tfWeight(tf, documentFactors[document]!) };
  }

  private sharesOf({ alternatives }: Clause): Share[] {
    return alternatives
      .map(({ terms, weight }) => ({ postings: this.postings.of(terms), weight }))
      .filter(({ postings, weight }) => weight > 0 && postings.documents.length > 0);
  }

  private scoreAlone({ postings: { documents, frequencies }, weight: share }: Share, weight: number): void {
    const { scores, formula, documentFactors } = this;
    for (let at = 0; at < documents.length; at++) {
      const document = documents[at]!;
      scores[document]! += weight * formula.tfWeight(share * frequencies[at]!, documentFactors[document]!);
    }
  }

  private addToClause({ postings: { documents, frequencies }, weight }: Share): void {
    const { clauseTfs } = this;
    for (let at = 0; at < documents.length; at++) clauseTfs[documents[at]!]! += weight * frequencies[at]!;
  }

  /** Clears each tf as it is scored, so a document that holds several alternatives gains nothing twice. */
  private scoreClauseIn(documents: Uint32Array, weight: number): void {
    const { scores, clauseTfs, formula, documentFactors } = this;
    for (let at = 0; at < documents.length; at++) {
      const document = documents[at]!;
      scores[document]! += weight * formula.tfWeight(clauseTfs[document]!, documentFactors[document]!);
      clauseTfs[document] = 0;
    }
  }
}

function weightedDf(shares: readonly Share[]): number {
  return sum(shares.map(({ postings, weight }) => weight * postings.documents.length));
}
