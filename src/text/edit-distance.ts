/** Levenshtein's distance: the fewest insertions, deletions and substitutions that turn one into the other. */
export function editDistance<T>(first: ArrayLike<T>, second: ArrayLike<T>): number {
  const row = Array.from({ length: second.length + 1 }, (_, column) => column);
  for (let i = 1; i <= first.length; i++) {
    let diagonal = row[0]!;
    row[0] = i;
    for (let j = 1; j <= second.length; j++) {
      const substitution = diagonal + (first[i - 1] === second[j - 1] ? 0 : 1);
      diagonal = row[j]!;
      row[j] = Math.min(substitution, diagonal + 1, row[j - 1]! + 1);
    }
  }
  return row[second.length]!;
}

/** The length of the longest common subsequence. */
export function commonSubsequenceLength<T>(first: ArrayLike<T>, second: ArrayLike<T>): number {
  const row = new Array<number>(second.length + 1).fill(0);
  for (let i = 0; i < first.length; i++) {
    let diagonal = 0;
    for (let j = 1; j <= second.length; j++) {
      const above = row[j]!;
      row[j] = first[i] === second[j - 1] ? diagonal + 1 : Math.max(above, row[j - 1]!);
      diagonal = above;
    }
  }
  return row[second.length]!;
}

/** The choice that a mistyped word most likely meant. */
export function nearest(word: string, choices: readonly string[]): string | undefined {
  const distance = (choice: string): number => editDistance(word.toLowerCase(), choice.toLowerCase());
  return choices.toSorted((a, b) => distance(a) - distance(b))[0];
}
