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
  private readonly hidden = new Float64Array(WIDTH);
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
    const { weights, hidden } = this;
    hidden.fill(0);
    for (const input of inputs) {
      for (let unit = 0, at = input * WIDTH; unit < WIDTH; unit++) hidden[unit]! += weights[at + unit]!;
    }
    hidden[0] = 1;
    const shares = outputs.map(() => 0.5);
    let total = 0;
    for (let unit = 0; unit < WIDTH; unit++) if (hidden[unit]! < 0) hidden[unit] = 0;
    for (let place = 0; place < outputs.length; place++) {
      let activation = 0;
      for (let unit = 0, at = outputs[place]! * WIDTH; unit < WIDTH; unit++)
        activation += hidden[unit]! * weights[at + unit]!;
      total += shares[place] = Math.exp(activation);
    }
    for (let place = 0; place < shares.length; place++) shares[place]! /= total;
    return shares;
  }

  /** One step of gradient descent towards the output `right`. */
  learn(inputs: readonly number[], outputs: readonly number[], right: number, rate: number): void {
    const { weights, hidden, blame } = this;
    const shares = this.predict(inputs, outputs);
    blame.fill(0);
    for (let place = 0; place < outputs.length; place++) {
      const error = Number(outputs[place] === right) - shares[place]!;
      if (Math.abs(error) < SMALL_ERROR) continue;
      for (let unit = 0, at = outputs[place]! * WIDTH; unit < WIDTH; unit++) {
        blame[unit]! += rate * error * weights[at + unit]!;
        weights[at + unit]! += rate * error * hidden[unit]!;
      }
    }
    for (let unit = 1; unit < WIDTH; unit++) {
      if (hidden[unit] === 0) continue;
      for (const input of inputs) weights[input * WIDTH + unit]! += blame[unit]!;
    }
  }
}
