import type { Hit } from './records.js';

/** The order of two strings' UTF-8 bytes, as C's strcmp gives it. */
export function compareBytes(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let at = 0; at < shared; at++) {
    // Code points, since UTF-16 puts the surrogates below U+E000 and UTF-8 puts their characters last.
    if (a.charCodeAt(at) !== b.charCodeAt(at)) return a.codePointAt(at)! - b.codePointAt(at)!;
  }
  return a.length - b.length;
}

/** trec_eval's order: by score, highest first, then by id, last first. */
export function compareHits(a: Hit, b: Hit): number {
  return b.score - a.score || compareBytes(b.id, a.id);
}
