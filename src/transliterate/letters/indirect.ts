import type { Direction } from '../../formats/records.js';
import { asTransliterator, bestFirst, DEFAULT_TOP } from '../decoder.js';
import { directionName, opposite } from '../direction.js';
import type { Transliterator } from '../transliterator.js';
import { correspondenceDecoder, haveCorrespondingLetters } from './correspondences.js';

/** Opens a transliterator when called. */
export type Route = () => Promise<Transliterator>;

/** How many Hindi spellings are followed to the target script. */
const HINDI_SPELLINGS = 3;

/**
 * A way to spell in a direction that has no model: by two models through Hindi, or else letter for letter,
 * or else by one of each.
 */
export function indirectRoute(
  direction: Direction,
  byModel: (direction: Direction) => Route | undefined,
): Route | undefined {
  if (directionName(direction) === directionName(opposite(direction))) return undefined;
  return (
    throughHindi(direction, byModel) ??
    byLetters(direction) ??
    throughHindi(direction, (leg) => byModel(leg) ?? byLetters(leg))
  );
}

function byLetters(direction: Direction): Route | undefined {
  if (!haveCorrespondingLetters(direction)) return undefined;
  return async () => asTransliterator(direction, correspondenceDecoder(direction));
}

function throughHindi(
  { from, to }: Direction,
  routeOf: (leg: Direction) => Route | undefined,
): Route | undefined {
  const [first, second] = [routeOf({ from, to: 'hi' }), routeOf({ from: 'hi', to })];
  return first && second && (async () => chain(await first(), await second()));
}

function chain(first: Transliterator, second: Transliterator): Transliterator {
  return {
    from: first.from,
    to: second.to,
    async transliterate(word, options = {}) {
      const middles = await first.transliterate(word, { top: HINDI_SPELLINGS });
      const onward = middles.map(async (middle) => {
        const candidates = await second.transliterate(middle.text, options);
        return candidates.map(({ text, logProbability }) => ({
          text,
          logProbability: middle.logProbability + logProbability,
        }));
      });
      return bestFirst((await Promise.all(onward)).flat()).slice(0, options.top ?? DEFAULT_TOP);
    },
  };
}
