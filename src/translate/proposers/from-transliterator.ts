import { sum } from '../../collections.js';
import type { Vocabulary } from '../../text/vocabulary.js';
import type { Candidate, Transliterator } from '../../transliterate/transliterator.js';
import type { Proposal } from './proposal.js';

const TOP = 5;
/** For a word of six letters, the vote is the ratio of held to free probability to the power 0.2. */
const DOUBT_PER_LETTER = 1.2;

/** Shares go by the root of the probability, since a collection may well use a name's less usual spelling. */
function shareVotes(candidates: readonly Candidate[], votes: number): Proposal[] {
  const odds = candidates.map(({ logProbability }) =>
    Math.exp((logProbability - candidates[0]!.logProbability) / 2),
  );
  const total = sum(odds);
  return candidates.map(({ text }, rank) => ({
    text,
    weight: (votes * odds[rank]!) / total,
    origin: 'transliteration',
  }));
}

/**
 * A word's top 5 spellings, which share one vote. Held to a vocabulary, a decoder nearly always finds
 * something, so the vote shrinks as far as a free spelling is likelier.
 */
export async function transliterations(
  word: string,
  transliterator: Transliterator,
  vocabulary?: Vocabulary,
): Promise<Proposal[]> {
  if (!vocabulary) return shareVotes(await transliterator.transliterate(word, { top: TOP }), 1);
  const [[free], held] = await Promise.all([
    transliterator.transliterate(word, { top: 1 }),
    transliterator.transliterate(word, { top: TOP, vocabulary }),
  ]);
  const shortfall = free && held[0] ? Math.min(0, held[0].logProbability - free.logProbability) : 0;
  return shareVotes(held, Math.exp((DOUBT_PER_LETTER * shortfall) / word.length));
}
