import { groupBy } from '../../collections.js';
import { commonSubsequenceLength } from '../../text/edit-distance.js';
import type { Attempt } from './accuracy.js';
import { nearestMatch, type Match } from './closeness.js';

/** Letters of a reference, and what the first candidate has in their place. One of the two may be empty. */
interface Difference {
  readonly expected: string;
  readonly written: string;
}

export interface CommonError extends Difference {
  readonly count: number;
  /** The first word that shows it. */
  readonly example: { readonly candidate: string; readonly reference: string };
}

/** The ways in which first candidates differ from their nearest references, commonest first. */
export function commonestErrors(attempts: readonly Attempt[]): CommonError[] {
  const answered = attempts.filter(({ candidates }) => candidates.length > 0);
  const errors = answered.flatMap((attempt) => {
    const match = nearestMatch(attempt);
    if (match.distance === 0) return [];
    const example = { candidate: match.candidate.join(''), reference: match.reference.join('') };
    return differences(match).map((difference) => ({ ...difference, example }));
  });
  const kinds = groupBy(errors, ({ expected, written }) => `${expected}\t${written}`);
  return Array.from(kinds.values(), (same) => ({ ...same[0]!, count: same.length })).sort(
    (a, b) => b.count - a.count,
  );
}

/** The stretches that lie between the letters of a longest common subsequence. */
function differences({ candidate, reference }: Match): Difference[] {
  const shared = (i: number, j: number) => commonSubsequenceLength(reference.slice(i), candidate.slice(j));
  const stretches = [{ expected: '', written: '' }];
  for (let i = 0, j = 0; i < reference.length || j < candidate.length;) {
    if (reference[i] === candidate[j]) {
      stretches.push({ expected: '', written: '' });
      i++;
      j++;
    } else if (i < reference.length && shared(i + 1, j) >= shared(i, j + 1)) {
      stretches.at(-1)!.expected += reference[i++];
    } else {
      stretches.at(-1)!.written += candidate[j++];
    }
  }
  return stretches.filter(({ expected, written }) => expected !== written);
}
