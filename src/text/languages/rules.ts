/** How one language turns a word form into an index term. */
export interface LanguageRules {
  /** Gives spellings of one word a single form. Applying it twice changes nothing more. */
  normalise(form: string): string;
  /** Normalised words that say nothing about a topic. */
  readonly stopWords: ReadonlySet<string>;
  /** Gives the inflections of a normalised word a single term. */
  stem(word: string): string;
}

export const unchanged = (word: string): string => word;

/** For a language we know nothing of: merging no words is safer than merging the wrong ones. */
export const PLAIN: LanguageRules = { normalise: unchanged, stopWords: new Set(), stem: unchanged };

/** A set from words separated by white space. */
export function wordSet(list: string, normalise = unchanged): Set<string> {
  return new Set(
    list
      .trim()
      .split(/\s+/)
      .map((word) => normalise(word)),
  );
}

/** A stemmer that removes the longest listed suffix that leaves at least `shortestStem` characters. */
export function suffixStripper(
  suffixes: ReadonlySet<string>,
  shortestStem: number,
): (word: string) => string {
  const longest = Math.max(...Array.from(suffixes, (suffix) => suffix.length));
  return (word) => {
    for (let cut = Math.max(shortestStem, word.length - longest); cut < word.length; cut++) {
      if (suffixes.has(word.slice(cut))) return word.slice(0, cut);
    }
    return word;
  };
}
