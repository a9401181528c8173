import type { Random } from '../../random.js';

/** Hidden units. The first is always 1, and so carries the outputs' biases. */
const WIDTH = 64;
/** A weight is stored in one byte, as a multiple of this. */
const STORED_STEP = 1 / 24;
/** An output whose probability is this close to right is not worth the time to correct. */
const SMALL_ERROR = 0.003;

/**
 * A network with one hidden layer of rectified units and a softmax, in the manner of Bengio et al. (2003).
 * Every input and every output is a row of one matrix, named by its number.
 */
export class Network {
  /** The hidden units that fired in the latest prediction, and how strongly. */
  private readonly active = new Int32Array(WIDTH);
  private readonly levels = new Float64Array(WIDTH).fill(1);
  private activeCount = 0;
  private readonly blame = new Float64Array(WIDTH);

  private constructor(private readonly weights: Float32Array) {}

  static untrained(rows: number, random: Random): Network {
    return new Network(new Float32Array(rows * WIDTH).map(() => (random() - 0.5) / 5));
  }

  static decode(bytes: Uint8Array): Network {
    const weights = new Float32Array(new Int8Array(bytes.buffer, bytes.byteOffset, bytes.length));
    for (let place = 0; place < weights.length; place++) weights[place]! *= STORED_STEP;
    return new Network(weights);
  }

  encode(): Uint8Array {
    const clip = (weight: number) => Math.max(-127, Math.min(Math.round(weight / STORED_STEP), 127));
    return Uint8Array.from(this.weights, clip);
  }

  /** The probability of each of `outputs`, when `inputs` are on. */
  predict(inputs: readonly number[], outputs: readonly number[]): number[] {
    const { weights, active, levels } = this;
    const count = this.activate(inputs);
    const shares: number[] = [];
    let total = 0;
    for (const output of outputs) {
      const row = output * WIDTH;
      let sum = 0;
      for (let place = 0; place < count; place++) sum += levels[place]! * weights[row + active[place]!]!;
      const share = Math.exp(sum);
      shares.push(share);
      total += share;
    }
    for (let place = 0; place < shares.length; place++) shares[place]! /= total;
    return shares;
  }

  /** One step of gradient descent towards the output `right`. */
  learn(inputs: readonly number[], outputs: readonly number[], right: number, rate: number): void {
    const shares = this.predict(inputs, outputs);
    const { weights, active, levels, blame, activeCount } = this;
    blame.fill(0);
    outputs.forEach((output, rank) => {
      const error = Number(output === right) - shares[rank]!;
      if (Math.abs(error) < SMALL_ERROR) return;
      for (let place = 0; place < activeCount; place++) {
        const at = output * WIDTH + active[place]!;
        blame[place]! += rate * error * weights[at]!;
        weights[at]! += rate * error * levels[place]!;
      }
    });
    for (const input of inputs) {
      for (let place = 1; place < activeCount; place++)
        weights[input * WIDTH + active[place]!]! += blame[place]!;
    }
  }

  /** Lists the hidden units that fire. Most do not, and cost nothing after this. */
  private activate(inputs: readonly number[]): number {
    const { weights, active, levels } = this;
    let count = 1;
    for (let unit = 1; unit < WIDTH; unit++) {
      let level = 0;
      for (let place = 0; place < inputs.length; place++) level += weights[inputs[place]! * WIDTH + unit]!;
      active[count] = unit;
      levels[count] = level;
      count += Number(level > 0);
    }
    return (this.activeCount = count);
  }
}
