import type { EngineModule } from '../engines.js';
import { OpenSearchEngine } from './engine.js';
import { FollowingEngine } from './following-engine.js';

export { load as write } from './load.js';

export const open: EngineModule['open'] = async (index) =>
  new FollowingEngine(await OpenSearchEngine.open(index));
