import { type PackedStrings, startOf } from './packed-strings.js';

/** Places in an order whose strings agree in their first `depth` bytes. */
interface Range {
  readonly first: number;
  readonly end: number;
  readonly depth: number;
}

/** So few strings are sorted by insertion sooner than a radix pass has cleared its buckets. */
const FEW_STRINGS = 24;
/** One for each byte, after one for the strings that have ended. */
const BUCKETS = 257;

/** The strings in the order of their bytes, with a line feed between each two. */
export function sortedLines(strings: PackedStrings): Buffer {
  const { bytes, ends } = strings;
  const lines = Buffer.alloc(bytes.length + ends.length, '\n');
  let length = 0;
  byteOrder(strings).forEach((number) => {
    for (let at = startOf(ends, number); at < ends[number]!; at++) lines[length++] = bytes[at]!;
    length++;
  });
  return lines.subarray(0, -1);
}

/** The numbers of distinct strings in the order of their bytes, by a radix sort from the first byte. */
export function byteOrder(strings: PackedStrings): Uint32Array {
  const order = strings.ends.map((_, number) => number);
  const unsorted = [{ first: 0, end: order.length, depth: 0 }];
  for (let range; (range = unsorted.pop());) {
    if (range.end - range.first <= FEW_STRINGS) sortByInsertion(strings, order, range);
    else distribute(strings, order, range, unsorted);
  }
  return order;
}

function bucketOf({ bytes, ends }: PackedStrings, number: number, depth: number): number {
  const at = startOf(ends, number) + depth;
  return at < ends[number]! ? bytes[at]! + 1 : 0;
}

/** Sorts a range by the first byte in which it differs, and adds the buckets that need more sorting to `unsorted`. */
function distribute(strings: PackedStrings, order: Uint32Array, range: Range, unsorted: Range[]): void {
  const { first, end } = range;
  const numbers = order.slice(first, end);
  const depth = sharedLength(strings, numbers, range.depth);
  const buckets = bucketsOf(strings, numbers, depth);
  const places = histogram(buckets);
  for (let bucket = 0, start = first; bucket < BUCKETS; bucket++) {
    const size = places[bucket]!;
    if (size > 1 && bucket > 0) unsorted.push({ first: start, end: start + size, depth: depth + 1 });
    places[bucket] = start;
    start += size;
  }
  for (let at = 0; at < numbers.length; at++) order[places[buckets[at]!]!++] = numbers[at]!;
}

/** Ids often have a long start in common. */
function sharedLength(strings: PackedStrings, numbers: Uint32Array, known: number): number {
  let shared = Infinity;
  for (let at = 1; at < numbers.length && shared > known; at++)
    shared = Math.min(shared, firstDifference(strings, numbers[0]!, numbers[at]!, known));
  return shared;
}

function bucketsOf(strings: PackedStrings, numbers: Uint32Array, depth: number): Uint16Array {
  const buckets = new Uint16Array(numbers.length);
  for (let at = 0; at < numbers.length; at++) buckets[at] = bucketOf(strings, numbers[at]!, depth);
  return buckets;
}

function histogram(buckets: Uint16Array): number[] {
  const sizes = new Array<number>(BUCKETS).fill(0);
  for (let at = 0; at < buckets.length; at++) sizes[buckets[at]!]!++;
  return sizes;
}

function sortByInsertion(strings: PackedStrings, order: Uint32Array, { first, end, depth }: Range): void {
  for (let next = first + 1; next < end; next++) {
    const number = order[next]!;
    let at = next;
    for (; at > first && precedes(strings, number, order[at - 1]!, depth); at--) order[at] = order[at - 1]!;
    order[at] = number;
  }
}

function precedes(strings: PackedStrings, left: number, right: number, known: number): boolean {
  const depth = firstDifference(strings, left, right, known);
  return bucketOf(strings, left, depth) < bucketOf(strings, right, depth);
}

/** How many bytes two strings have in common, given that they have `known`. */
function firstDifference({ bytes, ends }: PackedStrings, left: number, right: number, known: number): number {
  const leftStart = startOf(ends, left);
  const rightStart = startOf(ends, right);
  const shorter = Math.min(ends[left]! - leftStart, ends[right]! - rightStart);
  let depth = known;
  while (depth < shorter && bytes[leftStart + depth] === bytes[rightStart + depth]) depth++;
  return depth;
}
