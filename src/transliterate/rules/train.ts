import { unique } from '../../collections.js';
import { InputError, UsageError } from '../../errors.js';
import { jsonSection, type Sections } from '../../formats/model-file.js';
import type { Smoothing } from '../../ngram/smoothing.js';
import type { Reporting } from '../../reporting.js';
import type { TrainingData } from '../method.js';
import { enlargedAlphabet, lettersWritten } from './alphabet.js';
import { OriginClassifier } from './origin-classifier.js';
import type { RuleBase } from './rule-base.js';
import { SequenceModel } from './sequence-model.js';

type WordCounts = ReadonlyMap<string, number>;

/** What `rules` learns from in place of pairs, beside the target language's words. */
export interface RuleData {
  readonly base: RuleBase;
  /** Source word → its origin. Without these, all rules serve all words. */
  readonly origins?: ReadonlyMap<string, string>;
  /** Target words for those origins that are not to use the general ones. */
  readonly wordsByOrigin?: ReadonlyMap<string, WordCounts>;
}

export type RuleSettings = {
  order: number;
  smoothing: Smoothing;
  alphabet: 'letters' | 'enlarged';
  wordWeights: 'equal' | 'log-frequency';
  prune: number;
  originChoice: 'likeliest' | 'blend';
};

/** The section `rules` of a model. */
export interface StoredRules {
  readonly base: RuleBase;
  /** Each origin with the name of its sequence model. Empty if there is no classifier. */
  readonly origins: readonly (readonly [origin: string, sequences: string])[];
  readonly originChoice: RuleSettings['originChoice'];
}

export const GENERAL_SEQUENCES = 'target';

export function trainRules(
  { words, rules }: TrainingData,
  settings: RuleSettings,
  reporting: Reporting,
): Sections {
  if (!rules || !words) throw new UsageError('rules learns from a rule base and a word list, not from pairs');
  const { base, origins: labels, wordsByOrigin = new Map<string, WordCounts>() } = rules;
  const origins = checkedOrigins(rules);
  const sequencesOf = (origin: string) => GENERAL_SEQUENCES + (wordsByOrigin.has(origin) ? `.${origin}` : '');
  const estimate = (name: string, counts: WordCounts) =>
    estimateSequences(base, counts, settings, reporting).sections(name);
  const stored: StoredRules = {
    base,
    origins: origins.map((origin) => [origin, sequencesOf(origin)]),
    originChoice: settings.originChoice,
  };
  const parts = [
    { rules: jsonSection(stored) },
    estimate(GENERAL_SEQUENCES, words),
    ...Array.from(wordsByOrigin, ([origin, counts]) => estimate(sequencesOf(origin), counts)),
    labels ? OriginClassifier.train(labels).sections() : {},
  ];
  return Object.fromEntries(parts.flatMap((sections) => Object.entries(sections)));
}

/** The labelled origins, which must include every one that the rules or the word lists name. */
function checkedOrigins({ base, origins, wordsByOrigin }: RuleData): string[] {
  const labelled = unique(origins?.values() ?? []);
  const inRules = origins ? base.rules.flatMap(({ origin }) => origin ?? []) : [];
  const unknown = [...inRules, ...(wordsByOrigin?.keys() ?? [])].find((origin) => !labelled.includes(origin));
  if (unknown === undefined) return labelled;
  const known = origins ? `the labels are ${labelled.join(', ')}` : 'label some with --origins';
  throw new InputError(`no word is labelled with the origin "${unknown}"; ${known}`);
}

function estimateSequences(base: RuleBase, counts: WordCounts, settings: RuleSettings, reporting: Reporting) {
  const letters = lettersWritten(base);
  const writable = new Map([...counts].filter(([word]) => [...word].every((letter) => letters.has(letter))));
  if (writable.size === 0) {
    throw new InputError('the rules can write none of the words; the list must be in the target language');
  }
  if (writable.size < counts.size) {
    const first = [...counts.keys()].filter((word) => !writable.has(word)).slice(0, 3);
    const share = `${counts.size - writable.size} of ${counts.size} words`;
    reporting.warn?.(`left out ${share}, for letters that no rule writes: ${first.join(', ')}`);
  }
  const weights = weigh(writable, settings, reporting);
  const units = settings.alphabet === 'enlarged' ? enlargedAlphabet(base, weights.keys()) : [];
  return SequenceModel.estimate(weights, [...letters, ...units], settings);
}

/** The floor of ln(frequency), which drops the words seen once or twice. */
function weigh(counts: WordCounts, { wordWeights }: RuleSettings, { warn }: Reporting): WordCounts {
  if (wordWeights === 'log-frequency') {
    const weights = Array.from(counts, ([word, count]) => [word, Math.floor(Math.log(count))] as const);
    const kept = weights.filter(([, weight]) => weight > 0);
    if (kept.length === 0) warn?.('no word has a count of 3 or more, so all are weighed alike');
    else {
      const rare = `${counts.size - kept.length} of ${counts.size} words with a count below 3`;
      if (kept.length < counts.size) warn?.(`left out ${rare}; --word-weights equal keeps them`);
      return new Map(kept);
    }
  }
  return new Map(Array.from(counts.keys(), (word) => [word, 1]));
}
