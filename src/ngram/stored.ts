import { NgramModel } from './model.js';

/*
 * The stored form is a run of variable-length integers: the number of nodes, the steps per nat, and then four
 * columns, each of which compresses well: numbers of children, gaps between siblings' symbols,
 * log-probabilities, and the back-off weights of the nodes that have children.
 */

/** Logarithms are rounded to 1 / `stepsPerNat`. The default is too fine to change accuracy. */
export function encodeNgrams({ tables }: NgramModel, stepsPerNat = 16): Uint8Array {
  const { symbol, firstChild, logProbability, backOff } = tables;
  const size = symbol.length;
  const numbers = new NumberWriter(4 * size + 2);
  numbers.write(size);
  numbers.write(stepsPerNat);
  for (let node = 0; node < size; node++) numbers.write(firstChild[node + 1]! - firstChild[node]!);
  for (let parent = 0; parent < size; parent++) {
    for (let node = firstChild[parent]!; node < firstChild[parent + 1]!; node++) {
      numbers.write(symbol[node]! - (node > firstChild[parent]! ? symbol[node - 1]! : 0));
    }
  }
  for (const value of logProbability) numbers.write(toCode(value * stepsPerNat));
  backOff.forEach((value, node) => {
    if (firstChild[node + 1]! > firstChild[node]!) numbers.write(toCode(value * stepsPerNat));
  });
  return numbers.written();
}

export function decodeNgrams(bytes: Uint8Array): NgramModel {
  const numbers = new NumberReader(bytes);
  const size = numbers.read();
  const step = 1 / numbers.read();
  const firstChild = readChildren(numbers, size);
  const symbol = readSymbols(numbers, firstChild);
  const logProbability = new Float32Array(size);
  for (let node = 0; node < size; node++) logProbability[node] = fromCode(numbers.read()) * step;
  const backOff = new Float32Array(size);
  for (let node = 0; node < size; node++) {
    if (firstChild[node + 1]! > firstChild[node]!) backOff[node] = fromCode(numbers.read()) * step;
  }
  return new NgramModel({ symbol, firstChild, logProbability, backOff });
}

function readChildren(numbers: NumberReader, size: number): Int32Array {
  const firstChild = new Int32Array(size + 1);
  firstChild[0] = 1;
  for (let node = 0; node < size; node++) firstChild[node + 1] = firstChild[node]! + numbers.read();
  return firstChild;
}

function readSymbols(numbers: NumberReader, firstChild: Int32Array): Int32Array {
  const symbol = new Int32Array(firstChild.length - 1);
  for (let parent = 0, node = 1; node < symbol.length; parent++) {
    for (let last = 0; node < firstChild[parent + 1]!; node++) symbol[node] = last += numbers.read();
  }
  return symbol;
}

/** 0 for the logarithm of zero, then 1, 2, 3, 4 … for 0, 1, −1, 2 … */
function toCode(steps: number): number {
  const whole = Math.round(steps);
  if (whole === -Infinity) return 0;
  return whole > 0 ? 2 * whole : 1 - 2 * whole;
}

function fromCode(code: number): number {
  if (code === 0) return -Infinity;
  return code & 1 ? -(code >> 1) : code >> 1;
}

/** Seven bits to a byte, lowest first; the top bit says that more follow. */
class NumberWriter {
  private readonly bytes: Uint8Array;
  private length = 0;

  constructor(mostNumbers: number) {
    this.bytes = new Uint8Array(5 * mostNumbers);
  }

  write(value: number): void {
    for (; value > 0x7f; value >>>= 7) this.bytes[this.length++] = value | 0x80;
    this.bytes[this.length++] = value;
  }

  written(): Uint8Array {
    return this.bytes.slice(0, this.length);
  }
}

class NumberReader {
  private position = 0;

  constructor(private readonly bytes: Uint8Array) {}

  read(): number {
    for (let value = 0, shift = 0; ; shift += 7) {
      const byte = this.bytes[this.position++]!;
      value |= (byte & 0x7f) << shift;
      if ((byte & 0x80) === 0) return value;
    }
  }
}
