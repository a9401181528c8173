/** The steps of query translation. Each can be switched off by itself. */
export const STEP_NAMES = [
  /** Look a word up by its lemma and its stem too. */
  'inflections',
  /** Look up runs of words, and compounds written joined or apart. */
  'phrases',
  /** Match digits, number words and ordinals with each other. */
  'numbers',
  /** Spell out and read back acronyms and initials. */
  'acronyms',
  /** Hold the transliterator to the words of the collection. */
  'vocabulary',
  /** Transliterate words that the dictionary knows too: names and loans hide behind them. */
  'transliterateAll',
  /** Use the bundled table learnt from parallel text. */
  'table',
  /** Favour alternatives that occur together in the collection. */
  'disambiguation',
  /** Drop the set phrases of topic descriptions and narratives. */
  'boilerplate',
  /** Recognise Hindi that is typed in Roman letters. */
  'romanised',
] as const;

export type StepName = (typeof STEP_NAMES)[number];
export type Steps = Readonly<Record<StepName, boolean>>;

/**
 * - `full`: every step.
 * - `plain`: the dictionary, then the top 5 transliterations of unknown words (Chinnakotla et al. 2010).
 * - `fire2013-roman`: the query as it was typed.
 * - `fire2013-both`: the query as it was typed, plus each word's best transliteration.
 */
export const PRESETS = ['full', 'plain', 'fire2013-roman', 'fire2013-both'] as const;
export type Preset = (typeof PRESETS)[number];

/** The FIRE 2013 baselines search songs as prose, not by sound. */
export function matchesWholeWords(preset?: Preset): boolean {
  return preset === 'fire2013-roman' || preset === 'fire2013-both';
}

const PLAIN_STEPS: readonly StepName[] = ['inflections', 'boilerplate'];

export function stepsOf(preset: Preset = 'full', changes: Partial<Steps> = {}): Steps {
  const isOn = (step: StepName): boolean =>
    changes[step] ?? (preset === 'full' || PLAIN_STEPS.includes(step));
  return Object.fromEntries(STEP_NAMES.map((step) => [step, isOn(step)])) as Steps;
}
