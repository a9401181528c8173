type NumberArray = Uint8Array | Uint32Array | Int32Array | Float64Array;

/** The array itself if it is long enough, and otherwise a copy with room to spare. */
export function withRoom<Numbers extends NumberArray>(numbers: Numbers, length: number): Numbers {
  if (length <= numbers.length) return numbers;
  const Type = numbers.constructor as new (length: number) => Numbers;
  const larger = new Type(Math.max(length, 2 * numbers.length));
  larger.set(numbers);
  return larger;
}
