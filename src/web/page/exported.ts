import type { LunrData } from '../../retrieve/lunr/data.js';
import { lunrEngine } from '../../retrieve/lunr/engine.js';
import { forProfile } from '../../retrieve/lyrics/lyrics-engine.js';
import { typedQuery } from '../../retrieve/typed-query.js';
import { answersFrom } from '../answers.js';
import { startPage } from './page.js';

/** `setu export` defines it above this script. */
declare const setuIndex: LunrData;

const engine = forProfile(lunrEngine(setuIndex));
void startPage(answersFrom(engine, async (text) => typedQuery(text, engine.analyzer)));
