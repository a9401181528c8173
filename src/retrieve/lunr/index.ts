import { InputError } from '../../errors.js';
import type { EngineModule } from '../engines.js';
import { analysedDocuments } from '../indexing/counted-batch.js';
import { type LunrData, LunrDataBuilder } from './data.js';
import { lunrEngine } from './engine.js';

/** lunr keeps several objects for each pair of a document and a term; more would exhaust Node's heap. */
const MOST_POSTINGS = 4_000_000;

export const write: EngineModule['write'] = async (batches, target) => {
  const builder = new LunrDataBuilder(target.analyzer.spec);
  let postings = 0;
  for await (const batch of batches) {
    postings += batch.counts.terms.length;
    if (postings > MOST_POSTINGS) {
      throw new InputError(
        'this collection is too large for lunr, which works in memory; use --engine embedded',
      );
    }
    for (const document of analysedDocuments(batch)) builder.add(document);
  }
  target.data.append('lunr', JSON.stringify(builder.build()));
  await target.commit();
};

export const open: EngineModule['open'] = ({ data }) => {
  const json = data.bytes('lunr').toString();
  data.close();
  return lunrEngine(JSON.parse(json) as LunrData);
};
