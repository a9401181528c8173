/** The documents that hold a term, in ascending order, and how often each does. */
export interface Postings {
  readonly documents: Uint32Array;
  readonly frequencies: Uint32Array;
}

export function allocatePostings(count: number): Postings {
  const both = new Uint32Array(2 * count);
  return { documents: both.subarray(0, count), frequencies: both.subarray(count) };
}

export const NO_POSTINGS = allocatePostings(0);

/** The documents in both lists, each with the lower of its two frequencies. */
export function intersect(left: Postings, right: Postings): Postings {
  const { documents, frequencies } = allocatePostings(
    Math.min(left.documents.length, right.documents.length),
  );
  let count = 0;
  for (let inLeft = 0, inRight = 0; inLeft < left.documents.length && inRight < right.documents.length;) {
    const difference = left.documents[inLeft]! - right.documents[inRight]!;
    if (difference === 0) {
      documents[count] = left.documents[inLeft]!;
      frequencies[count++] = Math.min(left.frequencies[inLeft]!, right.frequencies[inRight]!);
    }
    if (difference <= 0) inLeft++;
    if (difference >= 0) inRight++;
  }
  return { documents: documents.subarray(0, count), frequencies: frequencies.subarray(0, count) };
}

export function frequencyIn({ documents, frequencies }: Postings, document: number): number {
  return frequencies[documents.indexOf(document)] ?? 0;
}
