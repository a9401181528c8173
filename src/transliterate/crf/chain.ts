/** A pair of neighbouring labels that has a weight. Every other pair has a factor of 1. */
export interface Link {
  readonly from: number;
  readonly to: number;
  readonly feature: number;
  /** e to the power of the weight. */
  readonly factor: number;
}

/** One position of a word: a factor for each of its labels, and the links from the labels before it. */
export interface Column {
  readonly factors: readonly number[];
  readonly links: readonly Link[];
}

/**
 * Forward-backward over a linear chain, scaled at each position (Rabiner, 1989). One label stands before the first
 * column. Each sum is taken as if no pair had a weight and then corrected link by link, so its cost grows with the
 * links, not with the square of the labels.
 */
export class Chain {
  /** ln of the summed weight of all labellings. */
  readonly logPartition: number = 0;
  /** By position, the share of the paths so far that end in each label before it. */
  private readonly forward: number[][] = [[1]];
  /** By position, the scaled weight of the paths that go on from each label before it. */
  private readonly backward: number[][] = [];
  /** By position, the scaled weight of the paths that begin with each of its labels. */
  private readonly onward: number[][] = [];

  constructor(readonly columns: readonly Column[]) {
    const scales = columns.map((_, position) => this.stepForward(position));
    for (const scale of scales) this.logPartition += Math.log(scale);
    this.backward[columns.length] = this.forward[columns.length]!.map(() => 1);
    for (let position = columns.length - 1; position >= 0; position--)
      this.stepBack(position, scales[position]!);
  }

  /** The probability of each label at a position. */
  marginals(position: number): number[] {
    const backward = this.backward[position + 1]!;
    return this.forward[position + 1]!.map((share, label) => share * backward[label]!);
  }

  /** The probability that a labelling takes this link into the position. */
  linkMarginal(position: number, { from, to, factor }: Link): number {
    return this.forward[position]![from]! * factor * this.onward[position]![to]!;
  }

  /** The probability of each label at a position, given the label before it and the whole word. */
  following(position: number, previous: number): number[] {
    const total = this.backward[position]![previous]!;
    const probabilities = this.onward[position]!.map((weight) => weight / total);
    for (const { from, to, factor } of this.columns[position]!.links) {
      if (from === previous) probabilities[to]! *= factor;
    }
    return probabilities;
  }

  private stepForward(position: number): number {
    const { factors, links } = this.columns[position]!;
    const before = this.forward[position]!;
    const shares = factors.slice();
    for (const { from, to, factor } of links) shares[to]! += before[from]! * (factor - 1) * factors[to]!;
    let scale = 0;
    for (const share of shares) scale += share;
    this.forward.push(shares.map((share) => share / scale));
    return scale;
  }

  private stepBack(position: number, scale: number): void {
    const { factors, links } = this.columns[position]!;
    const after = this.backward[position + 1]!;
    const onward = factors.map((factor, label) => (factor * after[label]!) / scale);
    let unlinked = 0;
    for (const weight of onward) unlinked += weight;
    const backward = this.forward[position]!.map(() => unlinked);
    for (const { from, to, factor } of links) backward[from]! += (factor - 1) * onward[to]!;
    this.onward[position] = onward;
    this.backward[position] = backward;
  }
}
