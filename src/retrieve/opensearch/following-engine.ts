import { isDeepStrictEqual } from 'node:util';
import { InputError, UsageError } from '../../errors.js';
import type { Hit } from '../../formats/records.js';
import type { Engine, RankOptions } from '../engine.js';
import { readManifest } from '../manifest.js';
import { StoredIndex } from '../storage/stored-index.js';
import type { StructuredQuery } from '../structured-query.js';
import { OpenSearchEngine } from './engine.js';

/** A new load deletes the index before it, so an engine that is open by then moves on to the new one. */
export class FollowingEngine implements Engine {
  private moving: Promise<void> | undefined;
  private isClosed = false;

  constructor(private current: OpenSearchEngine) {}

  get analyzer(): Engine['analyzer'] {
    return this.current.analyzer;
  }

  get documentCount(): number {
    return this.current.documentCount;
  }

  vocabulary: Engine['vocabulary'] = () => this.ask((engine) => engine.vocabulary());
  documentFrequencies: Engine['documentFrequencies'] = (groups) =>
    this.ask((engine) => engine.documentFrequencies(groups));
  cooccurrences: Engine['cooccurrences'] = (groups) => this.ask((engine) => engine.cooccurrences(groups));
  rank: Engine['rank'] = (...call) => this.ask((engine) => engine.rank(...call));
  explain: Engine['explain'] = (...call) => this.ask((engine) => engine.explain(...call));
  documents: Engine['documents'] = (ids) => this.ask((engine) => engine.documents(ids));
  documentIds: Engine['documentIds'] = () => this.ask((engine) => engine.documentIds());

  /** A batch stays on one load, so that a run is never a mixture of two. */
  async *rankEach(queries: readonly StructuredQuery[], options: RankOptions): AsyncIterable<Hit[]> {
    await this.catchUp();
    yield* this.current.rankEach(queries, options);
  }

  async close(): Promise<void> {
    if (this.isClosed) return;
    this.isClosed = true;
    await Promise.allSettled([this.moving]);
    await this.current.close();
  }

  private async ask<T>(question: (engine: Engine) => Promise<T>): Promise<T> {
    this.checkOpen();
    const asked = this.current;
    try {
      return await question(asked);
    } catch (error) {
      await this.catchUp();
      if (this.current === asked) throw error;
      return this.ask(question);
    }
  }

  private checkOpen(): void {
    if (this.isClosed) throw new UsageError('the index has been closed');
  }

  /** Callers that find the index gone at the same time share one move. */
  private catchUp(): Promise<void> {
    this.checkOpen();
    return (this.moving ??= this.moveOn().finally(() => (this.moving = undefined)));
  }

  /** Does nothing unless the folder holds another load by now. */
  private async moveOn(): Promise<void> {
    const old = this.current;
    const { folder, manifest } = old.stored;
    const latest = await readManifest(folder).catch(() => manifest);
    if (latest.data.file === manifest.data.file) return;
    if (latest.engine !== manifest.engine || !isDeepStrictEqual(latest.analyzer, manifest.analyzer)) {
      throw new InputError('this index was replaced by one of another kind; open it again', { file: folder });
    }
    const stored = await StoredIndex.open(folder);
    this.current = await OpenSearchEngine.open(stored).catch((error: unknown) => {
      stored.data.close();
      throw error;
    });
    await old.close();
  }
}
