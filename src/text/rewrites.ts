export type Rewrite = readonly [pattern: RegExp, replacement: string];

/** Applies each rewrite once, in order. */
export function rewritten(text: string, rewrites: readonly Rewrite[]): string {
  return rewrites.reduce((result, [pattern, replacement]) => result.replace(pattern, replacement), text);
}

/** One repair can uncover another, as in अ + ा + े. Most words need none, and one test says so. */
export function untilSettled(rewrites: readonly Rewrite[]): (form: string) => string {
  const anyPattern = new RegExp(rewrites.map(([{ source }]) => source).join('|'), 'u');
  return (form) => {
    let word = form.normalize('NFC');
    for (let previous = ''; previous !== word && anyPattern.test(word); word = word.normalize('NFC')) {
      previous = word;
      word = rewritten(word, rewrites);
    }
    return word;
  };
}
