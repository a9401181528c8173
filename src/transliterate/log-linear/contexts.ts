import { EDGE } from './labels.js';

/** Contexts form a trie: each is a shorter one with one more clue. */
export interface Contexts {
  /** The context's number; UNKNOWN if it, or the shorter one, is not in the trie. */
  extend(context: number, clue: number): number;
}

export const NO_CONTEXT = 0;
export const UNKNOWN = -1;

/** A clue is a token or a piece of the target, with the side on which it stands. */
export const clue = {
  before: (token: number): number => 3 * token,
  after: (token: number): number => 3 * token + 1,
  written: (piece: number): number => 3 * piece + 2,
};

/** How many tokens a label may depend on before its own, after it, and on both sides together. */
export interface Window {
  readonly before: number;
  readonly after: number;
  readonly together: number;
}

/** Every known run of tokens that holds the one at `position` and fits the window. The first is that token alone. */
export function runsAround(
  contexts: Contexts,
  tokens: readonly number[],
  position: number,
  { before, after, together }: Window,
): number[] {
  const runs: number[] = [];
  const mostAfter = Math.min(after, tokens.length - position);
  let leftPart = NO_CONTEXT;
  for (let left = 0; left <= Math.min(before, position + 1); left++) {
    leftPart = contexts.extend(leftPart, clue.before(left > position ? EDGE : tokens[position - left]!));
    for (let run = leftPart, right = 1; run !== UNKNOWN; right++) {
      runs.push(run);
      if (right > mostAfter || left + right > together) break;
      run = contexts.extend(run, clue.after(tokens[position + right] ?? EDGE));
    }
  }
  return runs;
}
