import type { Reporting } from '../../reporting.js';
import { Bitext, type NumberedPair } from './bitext.js';
import { OneWayModel } from './one-way-model.js';
import { growDiagFinalAnd, type Link } from './symmetrise.js';

const ROUNDS = { model1: 5, hmm: 4 };
/** One direction proposes a word's likeliest link if it is at least this probable. */
const LEAST_POSTERIOR = 0.3;

/**
 * The links of each pair of sentences, none of which may be empty. Both directions are trained together, and a link
 * counts as far as both believe in it (Liang et al., 2006), which matters most when the text is small.
 */
export function alignWords(pairs: readonly NumberedPair[], { progress }: Reporting = {}): Link[][] {
  const bitext = new Bitext(pairs);
  const models = [new OneWayModel(bitext, 0), new OneWayModel(bitext, 1)] as const;
  const rounds = ROUNDS.model1 + ROUNDS.hmm;
  for (let round = 1; round <= rounds; round++) {
    for (const pair of pairs) {
      const grid = bitext.grid(pair);
      const agreed = models[0].posteriors(pair, grid, round > ROUNDS.model1);
      const other = models[1].posteriors(pair, grid, round > ROUNDS.model1);
      for (let cell = 0; cell < grid.length; cell++) agreed[cell]! *= other[cell]!;
      for (const model of models) model.count(pair, grid, agreed);
    }
    for (const model of models) model.maximise();
    progress?.('Aligning words, round', round, rounds);
  }
  return pairs.map((pair) => {
    const grid = bitext.grid(pair);
    const [rows, columns] = [pair[0].length, pair[1].length];
    const ofSources = models[0].posteriors(pair, grid, true);
    const ofTargets = models[1].posteriors(pair, grid, true);
    return growDiagFinalAnd(
      Array.from(pair[0], (_, row) => likeliest(columns, (column) => ofSources[row * columns + column]!)),
      Array.from(pair[1], (_, column) => likeliest(rows, (row) => ofTargets[row * columns + column]!)),
    );
  });
}

function likeliest(positions: number, posteriorAt: (position: number) => number): number {
  let best = 0;
  for (let position = 1; position < positions; position++) {
    if (posteriorAt(position) > posteriorAt(best)) best = position;
  }
  return posteriorAt(best) >= LEAST_POSTERIOR ? best : -1;
}
