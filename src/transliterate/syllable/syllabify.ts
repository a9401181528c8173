/** A run of vowels. y is one when no vowel follows it. */
const NUCLEUS = /(?:[aeiou]|y(?![aeiou]))+/g;

const LONGEST_ONSET = 3;
/** The runs of two and three consonant letters that can open a syllable of English or romanised Hindi. */
const ONSETS = new Set(
  `bh ch dh gh jh kh ph sh th wh zh chh ksh sch
   bl cl fl gl kl pl sl br cr dr fr gr kr pr tr vr dw sw tw dv sv gy ky py vy sc sk sp st
   bhr chr dhr ghr khr phr shr thr dhy khy shy dhw shw shv scr skr spl spr sth str`.split(/\s+/),
);

/** Cuts a word in Roman letters into syllables, giving each the longest onset that is allowed. */
export function syllabify(word: string): string[] {
  const syllables: string[] = [];
  const nuclei = [...word.matchAll(NUCLEUS)];
  let start = 0;
  for (let next = 1; next < nuclei.length; next++) {
    const [before, after] = [nuclei[next - 1]!, nuclei[next]!];
    const cluster = [...word.slice(before.index + before[0].length, after.index)];
    const end = after.index - onsetOf(cluster).length;
    syllables.push(word.slice(start, end));
    start = end;
  }
  return [...syllables, word.slice(start)];
}

/** The end of a cluster between two nuclei that goes to the second. What is left is the coda of the first. */
function onsetOf(cluster: readonly string[]): string {
  for (let length = LONGEST_ONSET; length > 1; length--) {
    const onset = cluster.slice(-length).join('');
    if (ONSETS.has(onset)) return onset;
  }
  return cluster.at(-1)!;
}
