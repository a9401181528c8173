import type { ReportTable } from '../../../src/formats/report-table.js';
import { LANGUAGES, LAYOUTS } from './collections.js';
import type { Cost } from '../support/measure.js';
import { SYSTEMS } from './systems.js';
import type { Trial } from './trial.js';

const NONE = '-';
const seconds = (value?: number): string => value?.toFixed(value < 10 ? 2 : 1) ?? NONE;
const megabytes = (bytes: number): string => (bytes / 1e6).toFixed(0);

/** The cost of one half of the job, also as a share of the time that Lucene took on the same collection. */
function costCells(trial: Trial, all: readonly Trial[], costOf: (trial: Trial) => Cost): string[] {
  const lucene = all.find(({ collection, system }) => collection === trial.collection && system === 'lucene');
  const cost = costOf(trial);
  const share = lucene ? (cost.seconds / costOf(lucene).seconds).toFixed(2) : NONE;
  return [seconds(cost.seconds), share, seconds(cost.cpuSeconds), megabytes(cost.peakBytes)];
}
const COST_HEADER = ['Time (s)', "Of Lucene's", 'CPU (s)', 'Peak (MB)'];

export function indexingTable(trials: readonly Trial[]): ReportTable {
  return {
    header: ['Collection', 'System', ...COST_HEADER, 'Index (MB)', 'With text (MB)'],
    rows: trials.map((trial) => {
      const { collection, system, indexBytes, storedTextBytes } = trial;
      return [
        `${LANGUAGES[collection.language].name}, ${LAYOUTS[collection.layout]}`,
        SYSTEMS[system].label,
        ...costCells(trial, trials, ({ indexing }) => indexing),
        megabytes(indexBytes - (storedTextBytes ?? 0)),
        storedTextBytes === undefined ? NONE : megabytes(indexBytes),
      ];
    }),
  };
}

export function searchingTable(trials: readonly Trial[]): ReportTable {
  const searched = trials.filter(({ searching }) => searching);
  return {
    header: ['Collection', 'System', ...COST_HEADER, 'Lines', 'Cross-lingual (s)', 'Cold search (s)'],
    rows: searched.map((trial) => [
      LANGUAGES[trial.collection.language].name,
      SYSTEMS[trial.system].label,
      ...costCells(trial, searched, ({ searching }) => searching!.run),
      String(trial.searching!.runLines),
      seconds(trial.searching!.crossLingual?.seconds),
      seconds(trial.searching!.coldSearch?.seconds),
    ]),
  };
}
