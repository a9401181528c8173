type NumberArray = Uint8Array | Uint32Array | Int32Array | Float64Array;

/** The array itself if it is long enough, and otherwise a copy with room to spare. */
export function withRoom<Numbers extends NumberArray>(numbers: Numbers, length: number): Numbers {
  if (length <= numbers.length) return numbers;
  const Type = numbers.constructor as new (length: number) => Numbers;
  const larger = new Type(Math.max(length, 2 * numbers.length));
  larger.set(numbers);
  return larger;
}

/** Gives strings the numbers 0, 1, 2 … in the order in which they first appear. */
export class Numbering {
  readonly strings: string[] = [];
  private readonly numbers = new Map<string, number>();

  numberOf(text: string): number {
    let number = this.numbers.get(text);
    if (number === undefined) this.numbers.set(text, (number = this.strings.push(text) - 1));
    return number;
  }
}
