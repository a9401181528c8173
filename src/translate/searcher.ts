import pLimit from 'p-limit';
import { InputError } from '../errors.js';
import type { Run, Topic, TopicField } from '../formats/records.js';
import { LIMITS } from '../limits.js';
import { rankAll } from '../retrieve/batch.js';
import type { Engine, RankOptions } from '../retrieve/engine.js';
import { type SearchHit, withSnippets } from '../retrieve/search-hits.js';
import { languageWarning } from '../text/language-check.js';
import { withoutBoilerplate } from './boilerplate.js';
import { Interpreter } from './interpreter.js';
import type { TranslationOptions } from './knowledge.js';
import { languageOfTopics } from './query-language.js';
import { stepsOf } from './steps.js';
import type { Translation } from './translator.js';

export interface SearchOptions extends Omit<RankOptions, 'depth'> {
  /** The query's language; by default its script decides. */
  readonly from?: string;
  /** 10 by default. */
  readonly top?: number;
}

export interface SearchResult {
  /** How the query was understood. */
  readonly query: Translation;
  readonly hits: readonly SearchHit[];
}

export interface RunOptions extends RankOptions {
  /** The topics' language; by default their script decides. */
  readonly from?: string;
  /** The title alone by default. */
  readonly fields?: readonly TopicField[];
}

export interface RunResult {
  readonly run: Run;
  /** By topic. */
  readonly queries: ReadonlyMap<string, Translation>;
}

/** Enough topics under way at once to fill an outside transliterator's batches. */
const TOPICS_AT_ONCE = 64;

/** Searches an open index in any language: one query with snippets, or many topics into a run. */
export class Searcher {
  private readonly interpreter: Interpreter;

  constructor(
    readonly engine: Engine,
    private readonly options: TranslationOptions = {},
  ) {
    this.interpreter = new Interpreter(engine, options);
  }

  interpret(text: string, from?: string): Promise<Translation> {
    return this.interpreter.interpret(text, from);
  }

  async search(text: string, { from, top = 10, ...ranking }: SearchOptions = {}): Promise<SearchResult> {
    const query = await this.interpret(text, from);
    const ranked = await this.engine.rank(query, { ...ranking, depth: top });
    return { query, hits: await withSnippets(ranked, query, this.engine) };
  }

  async run(topics: readonly Topic[], { from, fields, ...ranking }: RunOptions = {}): Promise<RunResult> {
    const queries = await this.interpretTopics(topics, { from, fields });
    return { queries, run: await rankAll(this.engine, queries, ranking) };
  }

  /** The first half of `run`: each topic's query. */
  async interpretTopics(
    topics: readonly Topic[],
    { from, fields = ['title'] }: Pick<RunOptions, 'from' | 'fields'> = {},
  ): Promise<Map<string, Translation>> {
    const texts = this.queryTexts(topics, fields);
    const language = from ?? (await languageOfTopics(topics, this.interpreter.language));
    const doubt = this.engine.analyzer.spec.profile === 'text' && languageWarning(texts.join(' '), language);
    if (doubt) this.options.warn?.(`topics: ${doubt}`);

    let done = 0;
    const translations = await pLimit(TOPICS_AT_ONCE).map(texts, async (text, index) => {
      const translation = await this.interpretTopic(topics[index]!, text, language);
      this.options.progress?.('Translating topics', ++done, topics.length);
      return translation;
    });
    return new Map(topics.map(({ id }, index) => [id, translations[index]!]));
  }

  private async interpretTopic({ id }: Topic, text: string, language: string): Promise<Translation> {
    if (text.length <= LIMITS.queryCharacters) return this.interpret(text, language);
    throw new InputError(`topic ${id} has ${text.length} characters; the limit is ${LIMITS.queryCharacters}`);
  }

  private queryTexts(topics: readonly Topic[], fields: readonly TopicField[]): string[] {
    for (const field of fields) {
      const lacking = topics.filter((topic) => !topic[field]).map(({ id }) => id);
      if (lacking.length === topics.length && fields.length === 1) {
        throw new InputError(`no topic has a ${field}; choose other fields with --fields`);
      }
      if (lacking.length > 0)
        this.options.warn?.(
          `${lacking.length} topics have no ${field}, such as ${lacking.slice(0, 3).join(', ')}`,
        );
    }
    const { boilerplate } = stepsOf(this.options.preset, this.options.steps);
    const textOf = (topic: Topic, field: TopicField): string =>
      boilerplate && field !== 'title' ? withoutBoilerplate(topic[field] ?? '') : (topic[field] ?? '');
    return topics.map((topic) =>
      fields
        .map((field) => textOf(topic, field))
        .join('\n')
        .trim(),
    );
  }
}
