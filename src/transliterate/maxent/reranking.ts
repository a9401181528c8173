import { sum } from '../../collections.js';
import { jsonOf, jsonSection, type Model, type Sections } from '../../formats/model-file.js';
import { reranked } from '../decoder.js';
import { LetterModel } from '../letter-model.js';
import type { Candidate } from '../transliterator.js';

const MODELS = [
  { name: 'bigrams', order: 2, share: 3 },
  { name: 'trigrams', order: 3, share: 2 },
];

/** Adds weight · (3 · bigram + 2 · trigram) to each score: the log-probabilities of the candidate's letters. */
export class Reranker {
  private constructor(
    private readonly models: readonly LetterModel[],
    private readonly weight: number,
  ) {}

  static estimate(words: readonly string[], weight: number): Reranker {
    const distinct = new Map(words.map((word) => [word, 1]));
    return new Reranker(
      MODELS.map(({ order }) => LetterModel.estimate(distinct, { order })),
      weight,
    );
  }

  static read(model: Model): Reranker {
    const models = MODELS.map(({ name }) => LetterModel.read(model, name));
    return new Reranker(models, jsonOf(model, 'reranking') as number);
  }

  sections(): Sections {
    const models = MODELS.flatMap(({ name }, place) => Object.entries(this.models[place]!.sections(name)));
    return { ...Object.fromEntries(models), reranking: jsonSection(this.weight) };
  }

  rerank(candidates: readonly Candidate[]): Candidate[] {
    return reranked(candidates, (text) => {
      const scores = MODELS.map(({ share }, place) => share * this.models[place]!.scoreWord(text));
      return this.weight * sum(scores);
    });
  }
}
