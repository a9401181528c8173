/** A share of nothing is 0, as everywhere in trec_eval. */
export function ratio(part: number, whole: number): number {
  return whole > 0 ? part / whole : 0;
}

/** A share from 0 to 1 as a table's cell: `58.3`. */
export function percent(share: number): string {
  return (100 * share).toFixed(1);
}
