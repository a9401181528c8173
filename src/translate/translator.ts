import { lazy, unique } from '../collections.js';
import type { Engine } from '../retrieve/engine.js';
import type { Clause, StructuredQuery } from '../retrieve/structured-query.js';
import { TextAnalyzer } from '../text/text-analyzer.js';
import {
  doubtClause,
  draftClause,
  mergeRepeats,
  settleClause,
  withinCollection,
  withJoinedSpellings,
} from './clauses.js';
import { disambiguate } from './disambiguate.js';
import type { Knowledge } from './knowledge.js';
import { splitCompound } from './proposers/from-dictionaries.js';
import { type Proposal, scaled } from './proposers/proposal.js';
import { Proposer } from './proposers/proposer.js';
import { type QueryWord, readQueryWords, type Respellings } from './query-words.js';

export interface Translation extends StructuredQuery {
  /** The language that the query was read in. */
  readonly from: string;
  /** Its words outside the dictionaries, which rest on the transliterator. */
  readonly unknownWords: readonly string[];
}

const LONGEST_PHRASE = 5;
/** The words of a phrase or compound still count, in case the documents put it another way. */
const PART_WEIGHT = 0.5;

/** A clause for the words in [start, end). */
interface Span {
  readonly start: number;
  readonly end: number;
  readonly clause: Clause;
}

/** Turns a query into clauses in another language: one for each word, and one for each phrase. */
export class Translator {
  private readonly source: TextAnalyzer;
  private readonly target: TextAnalyzer;
  private readonly proposer = lazy(async () => new Proposer(this.knowledge, await this.engine?.vocabulary()));

  /** Given the collection's engine, it keeps only alternatives that the collection has. */
  constructor(
    private readonly knowledge: Knowledge,
    private readonly engine?: Engine,
  ) {
    this.source = new TextAnalyzer(knowledge.from);
    this.target = new TextAnalyzer(knowledge.to);
  }

  async translate(text: string, respellings?: Respellings): Promise<Translation> {
    const { steps, from } = this.knowledge;
    const proposer = await this.proposer();
    const words = await readQueryWords(text, this.source, respellings);
    const unknown = words.filter(
      (word) => word.isInSourceScript && !word.isStopWord && !proposer.knows(word),
    );

    const [phrases, singles, parts] = await Promise.all([
      this.phraseSpans(words, proposer),
      this.wordSpans(words, proposer),
      this.compoundParts(steps.phrases ? unknown : [], proposer),
    ]);
    const isInPhrase = ({ start }: Span): boolean =>
      phrases.some((phrase) => phrase.start <= start && start < phrase.end);
    const spans = [
      ...phrases,
      ...singles.map((span) =>
        isInPhrase(span) ? { ...span, clause: scaled(span.clause, PART_WEIGHT) } : span,
      ),
    ];
    const clauses = mergeRepeats([
      ...spans.sort((a, b) => a.start - b.start).map(({ clause }) => clause),
      ...parts,
    ]);

    return {
      text,
      from,
      clauses: this.engine && steps.disambiguation ? await disambiguate(clauses, this.engine) : clauses,
      unknownWords: unique(unknown.map(({ typed }) => typed)),
    };
  }

  private async wordSpans(words: readonly QueryWord[], proposer: Proposer): Promise<Span[]> {
    const content = [...words.entries()].filter(([, word]) => !word.isStopWord);
    const drafts = await Promise.all(
      content.map(async ([, word]) => this.draft(word.typed, await proposer.forWord(word))),
    );
    const clauses = await this.settle(drafts);
    return content.map(([start], index) => ({ start, end: start + 1, clause: clauses[index]! }));
  }

  /** The longest runs of words that mean something as a whole. No two overlap. */
  private async phraseSpans(words: readonly QueryWord[], proposer: Proposer): Promise<Span[]> {
    const drafts: Span[] = [];
    for (let length = LONGEST_PHRASE; length > 1; length--) {
      for (let start = 0; start + length <= words.length; start++) {
        const run = words.slice(start, start + length);
        const clause = this.draft(run.map(({ typed }) => typed).join(' '), proposer.forRun(run));
        if (clause.alternatives.length > 0) drafts.push({ start, end: start + length, clause });
      }
    }
    const clauses = await this.settle(drafts.map(({ clause }) => clause));
    const chosen: Span[] = [];
    for (const [index, { start, end }] of drafts.entries()) {
      const clause = clauses[index]!;
      const isFree = chosen.every((span) => span.end <= start || end <= span.start);
      if (isFree && clause.alternatives.length > 0) chosen.push({ start, end, clause });
    }
    return chosen;
  }

  /** Clauses for the halves of unknown words that are two known ones joined. */
  private async compoundParts(unknown: readonly QueryWord[], proposer: Proposer): Promise<Clause[]> {
    const halves = unknown
      .filter(({ isName }) => !isName)
      .flatMap(({ normalised }) => splitCompound(normalised, this.knowledge.dictionaries) ?? []);
    const spans = await this.wordSpans(await readQueryWords(halves.join(' '), this.source), proposer);
    return spans
      .filter(({ clause }) => clause.alternatives.length > 0)
      .map(({ clause }) => scaled(clause, PART_WEIGHT));
  }

  private draft(source: string, proposals: readonly Proposal[]): Clause {
    // A joined spelling is a guess, which only a collection can confirm.
    const guessJoined = this.knowledge.steps.phrases && this.engine;
    return draftClause(source, guessJoined ? withJoinedSpellings(proposals) : proposals, this.target);
  }

  private async settle(drafts: readonly Clause[]): Promise<Clause[]> {
    const found = this.engine ? await withinCollection(drafts, this.engine) : drafts;
    // A free spelling that the collection turns out to have is no guess, however small its vote.
    return (this.knowledge.steps.vocabulary ? found.map(doubtClause) : found).map(settleClause);
  }
}
