import type { DataPath } from '../data-folder.js';

/** What a suite measured on the public data. */
export interface Findings {
  /** By names such as `clir.hi-en.share`. Those that expected.yaml lists are checked. */
  readonly figures: Record<string, number>;
  /** Markdown by name. Each replaces what stands between `<!-- NAME -->` and `<!-- /NAME -->` in the docs. */
  readonly tables?: Record<string, string>;
  /** Files for the docs, such as plots, by their path under docs/. */
  readonly files?: Record<string, string>;
}

export interface SuiteContext {
  readonly data: DataPath;
  /** An empty folder, removed afterwards. */
  readonly scratch: string;
}

/** Each module in suites/ exports one of these as `measure`. */
export type Suite = (context: SuiteContext) => Promise<Findings>;
