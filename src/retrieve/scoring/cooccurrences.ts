/** For each two lists of documents, how many they share. */
export function countShared(lists: readonly Uint32Array[], documentCount: number): number[][] {
  const sets = lists.map((documents) => new DocumentSet(documents, documentCount));
  const shared = lists.map(() => new Array<number>(lists.length));
  sets.forEach((set, row) => {
    shared[row]![row] = set.documents.length;
    for (let column = 0; column < row; column++) {
      shared[row]![column] = shared[column]![row] = set.countShared(sets[column]!);
    }
  });
  return shared;
}

/** Documents both as a list and as a bitset, so that a pair costs the shorter list or the bits, if fewer. */
class DocumentSet {
  private readonly bits: Int32Array;

  constructor(
    readonly documents: Uint32Array,
    documentCount: number,
  ) {
    const bits = (this.bits = new Int32Array(Math.ceil(documentCount / 32)));
    for (let at = 0; at < documents.length; at++) bits[documents[at]! >>> 5]! |= 1 << documents[at]!;
  }

  countShared(other: DocumentSet): number {
    if (other.documents.length < this.documents.length) return other.countShared(this);
    return this.documents.length < this.bits.length
      ? countMembers(this.documents, other.bits)
      : countCommonBits(this.bits, other.bits);
  }
}

function countMembers(documents: Uint32Array, bits: Int32Array): number {
  let count = 0;
  for (let at = 0; at < documents.length; at++) count += (bits[documents[at]! >>> 5]! >>> documents[at]!) & 1;
  return count;
}

function countCommonBits(left: Int32Array, right: Int32Array): number {
  let count = 0;
  for (let at = 0; at < left.length; at++) count += populationCount(left[at]! & right[at]!);
  return count;
}

/** Adds up the bits in pairs, then in fours, then in bytes. */
function populationCount(word: number): number {
  const pairs = (word - ((word >>> 1) & 0x55555555)) | 0;
  const fours = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
