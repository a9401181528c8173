const WORD = String.raw`[\p{L}\p{M}]{1,20}\.?`;
const DIGIT = '[2-9२-९]';
const TIMES = String.raw`(?:[x×*] ?${DIGIT}|${DIGIT} ?(?:[x×]|times|baar|बार))`;
const PARTS = 'male|female|chorus|both|duet|repeat|music|कोरस|दोनों|पुरुष|स्त्री';

const UNSUNG = new RegExp(
  [
    // Who sings: `Lata:`, `आशा, रफ़ी :`, or `Kishore Kumar:` on a line of its own.
    String.raw`^[ \t]{0,20}${WORD}(?: ?[,&/+] ?${WORD}){0,3}[ \t]?:(?!\S)`,
    String.raw`^${WORD}(?: ${WORD}){1,2} ?:(?=[ \t\r]{0,20}\n)`,
    // Which part: `(Chorus)`, `[Verse 2: Asha]`.
    String.raw`[(\[](?:${PARTS})[)\]]|\[(?:${PARTS}|verse|intro|outro|bridge|hook)\b[^\]\n]{0,40}\]`,
    // How often: `(2)`, `(3 times)`, `x2`, `-२`.
    String.raw`[(\[] ?(?:${TIMES}|${DIGIT}) ?[)\]]`,
    String.raw`(?<![\p{L}\p{Nd}])(?:[x×] ?${DIGIT}|${DIGIT}[x×])(?![\p{L}\p{Nd}])`,
    String.raw`(?<!\p{Nd})[-–] {0,2}${DIGIT}(?![\p{L}\p{Nd}])`,
  ].join('|'),
  'gimu',
);

/** Every mark holds one of these, and they are far quicker to look for. */
const MAY_HOLD_MARKS = /[:([2-9२-९]/;

/** Blanks out singer tags and repeat marks, so that every word keeps its place. A text of nothing else stays. */
export function sungText(text: string): string {
  if (!MAY_HOLD_MARKS.test(text)) return text;
  const sung = text.replace(UNSUNG, (mark) => ' '.repeat(mark.length));
  return /\p{L}/u.test(sung) ? sung : text;
}
