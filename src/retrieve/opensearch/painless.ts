import { COUNT_BASE } from './schema.js';

// The scripts that run in the cluster. A query reaches them as parameters only, so each is compiled once.

/**
 * How often a document holds each group, which is as often as its rarest term.
 * `terms` are term numbers in ascending order, as `counts` are, and a group lists places in `terms`.
 */
const GROUP_FREQUENCIES = `
  int[] groupFrequencies(List counts, List terms, List groups) {
    int[] ofTerms = new int[terms.size()];
    int at = 0;
    int end = counts.size();
    for (int term = 0; term < ofTerms.length && at < end; term++) {
      long zero = (int) terms.get(term) * ${COUNT_BASE}L;
      long count = 0;
      while (at < end && (count = (long) counts.get(at)) < zero) at++;
      if (count > zero && count < zero + ${COUNT_BASE}L) ofTerms[term] = (int) (count - zero);
    }
    int[] ofGroups = new int[groups.size()];
    for (int group = 0; group < ofGroups.length; group++) {
      List places = (List) groups.get(group);
      int least = places.isEmpty() ? 0 : Integer.MAX_VALUE;
      for (int place = 0; place < places.size() && least > 0; place++) {
        int frequency = ofTerms[(int) places.get(place)];
        if (frequency < least) least = frequency;
      }
      ofGroups[group] = least;
    }
    return ofGroups;
  }`;

/**
 * The document's side of the formulas in rankers.ts, operation for operation, so that scores agree to the last bit.
 * Each clause has a weight, and a share for each of its groups.
 */
export const SCORE = `${GROUP_FREQUENCIES}
  int[] frequencies = groupFrequencies(doc['counts'], params.terms, params.groups);
  List weights = params.weights;
  List clauses = params.shares;
  boolean isCosine = params.ranker == 'cosine';
  double k1 = params.k1;
  double b = params.b;
  double factor = isCosine
    ? (double) doc['norm'].value
    : k1 * (1 - b + (b * (double) doc['length'].value) / (double) params.averageLength);
  double score = 0;
  int group = 0;
  for (int clause = 0; clause < clauses.size(); clause++) {
    List shares = (List) clauses.get(clause);
    double tf = 0;
    for (int share = 0; share < shares.size(); share++) {
      int frequency = frequencies[group++];
      if (frequency > 0) tf += (double) shares.get(share) * frequency;
    }
    if (tf == 0) continue;
    double tfWeight = isCosine ? (tf <= 1 ? tf : 1 + StrictMath.log(tf)) / factor : tf / (tf + factor);
    score += (double) weights.get(clause) * tfWeight;
  }
  return score;`;

/** A scripted metric. Each shard gives a table, row after row, of the documents that two groups share. */
export const COOCCURRENCES = {
  init_script: 'state.shared = new int[params.groups.size() * params.groups.size()]',
  map_script: `${GROUP_FREQUENCIES}
    int[] frequencies = groupFrequencies(doc['counts'], params.terms, params.groups);
    int[] shared = state.shared;
    int size = frequencies.length;
    for (int row = 0; row < size; row++) {
      if (frequencies[row] == 0) continue;
      for (int column = 0; column < size; column++) if (frequencies[column] > 0) shared[row * size + column]++;
    }`,
  combine_script: 'return state.shared',
  reduce_script: 'return states',
};
