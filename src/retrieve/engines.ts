import { InputError } from '../errors.js';
import type { BuildOptions } from './build.js';
import type { Engine } from './engine.js';
import type { CountedBatch } from './indexing/counted-batch.js';
import type { Manifest } from './manifest.js';
import type { DataWriter } from './storage/data-writer.js';
import type { StoredIndex } from './storage/stored-index.js';

/** The index that is being built. The earlier one answers until `commit`. */
export interface IndexTarget {
  readonly folder: string;
  readonly options: BuildOptions;
  readonly analyzer: Engine['analyzer'];
  /** The new data file, for the engine's own sections. */
  readonly data: DataWriter;
  /** Adds the ids and the vocabulary to the data file, and switches the folder to the new index. */
  commit(settings?: Manifest['settings']): Promise<void>;
}

/** What an engine's folder exports. */
export interface EngineModule {
  /** Takes in every batch, then commits. Ids are distinct, and there is at least one document. */
  write(batches: AsyncIterable<CountedBatch>, target: IndexTarget): Promise<void>;
  /** The engine closes `index.data` when it is closed itself. */
  open(index: StoredIndex): Engine | Promise<Engine>;
}

/** An engine is loaded only when an index needs it, which keeps start-up quick. */
const ENGINES = {
  embedded: () => import('./embedded/index.js'),
  lunr: () => import('./lunr/index.js'),
  opensearch: () => import('./opensearch/index.js'),
};

export type EngineName = keyof typeof ENGINES;
export const ENGINE_NAMES = Object.keys(ENGINES) as EngineName[];

export function loadEngine(name: EngineName): Promise<EngineModule> {
  if (!ENGINE_NAMES.includes(name)) {
    throw new InputError(`there is no engine "${name}"; this release has ${ENGINE_NAMES.join(', ')}`);
  }
  return ENGINES[name]();
}
