import type { EngineModule } from '../engines.js';
import { EmbeddedEngine } from './engine.js';
import { EmbeddedWriter } from './writer.js';

export const write: EngineModule['write'] = async (batches, target) => {
  const writer = new EmbeddedWriter(target.data);
  try {
    for await (const batch of batches) writer.add(batch);
    writer.finish();
  } finally {
    writer.close();
  }
  await target.commit();
};

export const open: EngineModule['open'] = (index) => new EmbeddedEngine(index);
