import { UsageError } from '../../errors.js';
import { FAMILIES, type Measure } from './measures.js';

const NAMES = Object.keys(FAMILIES);
const COUNTS = ['runid', 'num_q', 'num_ret', 'num_rel', 'num_rel_ret'];
const GROUPS = new Map([
  ['official', [...COUNTS, 'map', 'gm_map', 'Rprec', 'bpref', 'recip_rank', 'iprec_at_recall', 'P']],
  ['set', [...COUNTS, 'utility', ...NAMES.filter((name) => name.startsWith('set_'))]],
  ['all_trec', NAMES],
]);

/**
 * The measures that trec_eval's `-m` would choose, in its order: `map`, `P.5,10`, `all_trec`. A name as it is
 * printed, such as `ndcg_cut_10`, will do too. Parameters replace those that a group would bring.
 */
export function selectMeasures(requests: readonly string[]): Measure[] {
  const grouped = requests.flatMap((request) => GROUPS.get(request) ?? []);
  const named = requests.filter((request) => !GROUPS.has(request)).map(parseRequest);
  const measures = NAMES.flatMap((name) => {
    const asked = named.filter((request) => request.name === name).map(({ parameters }) => parameters);
    if (asked.length === 0 && grouped.includes(name)) asked.push([]);
    return asked.flatMap((parameters) => FAMILIES[name]!(name, parameters));
  });
  return [...new Map(measures.map((measure) => [measure.name, measure])).values()];
}

function parseRequest(request: string): { name: string; parameters: string[] } {
  const [, name = '', parameters] = /^(.*?)(?:(?:\.|_(?=\d|p=))(.*))?$/s.exec(request) ?? [];
  if (NAMES.includes(name)) return { name, parameters: parameters?.split(',') ?? [] };
  throw new UsageError(
    `there is no measure "${request}"; choose from ${[...GROUPS.keys(), ...NAMES].join(', ')}`,
  );
}
