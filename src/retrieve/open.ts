import type { Engine } from './engine.js';
import { loadEngine } from './engines.js';
import { forProfile } from './lyrics/lyrics-engine.js';
import { StoredIndex } from './storage/stored-index.js';

/** Opens the index in a folder, on the engine that built it. It answers until closed, even if replaced. */
export async function openIndex(folder: string): Promise<Engine> {
  const index = await StoredIndex.open(folder);
  try {
    const engine = await loadEngine(index.manifest.engine);
    return forProfile(await engine.open(index));
  } catch (error) {
    index.data.close();
    throw error;
  }
}

/** Opens an index for the length of `work`, and closes it whatever happens. */
export async function withIndex<T>(folder: string, work: (engine: Engine) => Promise<T>): Promise<T> {
  const engine = await openIndex(folder);
  try {
    return await work(engine);
  } finally {
    await engine.close();
  }
}
