/** Verb forms that no ending leads back from, in normalised spelling. */
const IRREGULAR_VERBS: Record<string, string> = {
  करना: 'किया किए कीं कीजिए',
  जाना: 'गया गई गए गईं',
  देना: 'दिया दी दिए दीं दो दें दीजिए देंगे देगा देगी',
  लेना: 'लिया ली लिए लीं लो लें लीजिए लेंगे लेगा लेगी',
  होना: 'हुआ हुई हुए हुईं',
  पीना: 'पिया पिए',
  जीना: 'जिया जिए',
  छूना: 'छुआ छुई छुए',
};

const IRREGULAR = new Map(
  Object.entries(IRREGULAR_VERBS).flatMap(([lemma, forms]) =>
    forms.split(' ').map((form) => [form, lemma] as const),
  ),
);

/** An inflected ending → the endings its lemma may have; `-` is the empty one. */
const ENDINGS = Object.entries({
  // Plural and oblique nouns, and adjectives that agree with them.
  'ियों ियां': 'ी ि िया',
  'इयों इयां': 'ई',
  'ुओं ुएं': 'ु ू',
  'ओं एं': '- आ',
  'ों': '- ा',
  'ें': '-',
  'े ी': 'ा',
  'ए ई': 'या आ',
  'वें वीं': 'वां',
  // Verbs, whose lemma is the infinitive.
  'ने नी ता ती ते तीं कर के ा ी े ीं ें ो िए या ई ईं ए एं ओ इए -': 'ना',
  'ेगा ेगी ेंगे ेंगी ूंगा ूंगी ोगे ोगी एगा एगी एंगे एंगी ऊंगा ऊंगी': 'ना',
}).flatMap(([inflected, lemmas]) =>
  endings(inflected).map((ending) => ({ ending, replacements: endings(lemmas) })),
);

function endings(list: string): string[] {
  return list.split(' ').map((ending) => ending.replace('-', ''));
}

/** The lemmas that a normalised word could be a form of. Most are not words: the dictionary decides. */
export function hindiLemmas(word: string): string[] {
  const irregular = IRREGULAR.get(word);
  if (irregular) return [irregular];
  return ENDINGS.flatMap(({ ending, replacements }) => {
    const root = word.slice(0, word.length - ending.length);
    return word.endsWith(ending) && root !== '' ? replacements.map((replacement) => root + replacement) : [];
  });
}
