/** Letters `start` up to `end` of a word. A mark for each of its ends counts as a letter. */
export type Span = readonly [start: number, end: number];

/** The spans of a word that may be read as phrases. */
export type SpanFinder = (letters: readonly string[]) => Span[];

/** Every span of a word of `length` letters that is no longer than `longest`. */
export function spansUpTo(longest: number, length: number): Span[] {
  const spans: Span[] = [];
  for (let start = 0; start < length; start++) {
    for (let end = start + 1; end <= Math.min(start + longest, length); end++) spans.push([start, end]);
  }
  return spans;
}
