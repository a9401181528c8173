import { getOrCreate } from '../../collections.js';
import { baseLanguage, scriptOfLanguage } from '../../text/script.js';
import { wordForm } from '../../text/spelling.js';
import type { Vocabulary } from '../../text/vocabulary.js';
import { IRREGULAR_ENGLISH_FORMS } from '../dictionary/english-irregulars.js';
import type { Knowledge } from '../knowledge.js';
import type { QueryWord } from '../query-words.js';
import type { Steps } from '../steps.js';
import { initialsOf, lettersOfAcronym, spellLetters } from './acronyms.js';
import { lookUp } from './from-dictionaries.js';
import { transliterations } from './from-transliterator.js';
import { NUMBER_WORDS } from './number-words.js';
import { respellSuffixedNumber, spellNumber, valueOf } from './numbers.js';
import { type Proposal, propose, scaled } from './proposal.js';

/** The vote of a source that is only a second guess, such as the spelling of a word that has a translation. */
const HALF = 0.5;
/** Topics share words, and a query that is being typed repeats all but its last. */
const REMEMBERED_WORDS = 20_000;

/** Gathers what the words of a query might be in the target language. */
export class Proposer {
  private readonly steps: Steps;
  /** What the transliterator is held to. */
  private readonly vocabulary: Vocabulary | undefined;
  private readonly remembered = new Map<string, Promise<Proposal[]>>();

  constructor(
    private readonly knowledge: Knowledge,
    private readonly collection?: Vocabulary,
  ) {
    this.steps = knowledge.steps;
    this.vocabulary = this.steps.vocabulary ? collection : undefined;
  }

  knows(word: QueryWord): boolean {
    return lookUp([word], this.knowledge.dictionaries, this.steps.inflections).isKnown;
  }

  forWord(word: QueryWord): Promise<Proposal[]> {
    if (this.remembered.size >= REMEMBERED_WORDS) this.remembered.clear();
    const key = JSON.stringify(word);
    return getOrCreate(this.remembered, key, () =>
      this.gather(word).catch((error: unknown) => {
        // An outside transliterator that failed once may answer next time.
        this.remembered.delete(key);
        throw error;
      }),
    );
  }

  /** What several words in a row might be as a whole: a phrase, a compound, a number or initials. */
  forRun(words: readonly QueryWord[]): Proposal[] {
    const mayBePhrase = this.steps.phrases && !words[0]!.isStopWord && !words.at(-1)!.isStopWord;
    const mayBeCompound =
      mayBePhrase && this.vocabulary && words.every((word) => word.isRespelt && !word.isInSourceScript);
    return [
      ...(mayBePhrase ? this.senses(words) : []),
      ...(mayBeCompound ? propose([words.map(({ form }) => form).join('')], 'transliteration') : []),
      ...this.numbers(words),
      ...this.letters(initialsOf(words)),
    ];
  }

  private async gather(word: QueryWord): Promise<Proposal[]> {
    if (!word.isInSourceScript) return this.forWordInTargetScript(word);
    const known = this.knows(word);
    // Hindi text holds many a word in Roman letters, but only a collection can say which.
    const mayStandAsTyped = this.collection && (!known || this.steps.vocabulary);
    const asTyped = mayStandAsTyped || word.isRespelt ? [word.typed] : [];
    return [
      ...this.senses([word]),
      ...(await this.spellings(word, known)),
      ...this.numbers([word]),
      ...this.letters(lettersOfAcronym(word, known)),
      ...propose(asTyped, 'typed', known ? HALF * HALF : HALF),
    ];
  }

  private async forWordInTargetScript(word: QueryWord): Promise<Proposal[]> {
    const { transliterator } = this.knowledge;
    if (!word.isRespelt) return [...propose([word.typed], 'typed'), ...this.numbers([word])];
    return [
      ...propose([word.form], 'transliteration'),
      ...(transliterator
        ? await transliterations(wordForm(word.typed), transliterator, this.vocabulary)
        : []),
      ...propose([word.typed], 'typed', HALF),
    ];
  }

  private senses(words: readonly QueryWord[]): Proposal[] {
    const { inflections } = this.steps;
    const { senses } = lookUp(words, this.knowledge.dictionaries, inflections);
    // An index keeps `wrote` apart from `write`.
    const irregularForms = ({ text, origin, weight }: Proposal): Proposal[] =>
      propose(IRREGULAR_ENGLISH_FORMS.get(text) ?? [], origin, weight);
    return inflections ? [...senses, ...senses.flatMap(irregularForms)] : senses;
  }

  private async spellings(word: QueryWord, known: boolean): Promise<Proposal[]> {
    const { transliterator } = this.knowledge;
    if (!transliterator || (known && !this.steps.transliterateAll)) return [];
    const spell = async (form: string, votes: number): Promise<Proposal[]> =>
      (await transliterations(form, transliterator, this.vocabulary)).map((proposal) =>
        scaled(proposal, votes),
      );
    const votes = known && !word.isName ? HALF : 1;
    // A loanword drops its own endings and takes the borrower's, so the word is spelt without them too.
    const bare =
      this.steps.inflections &&
      this.vocabulary &&
      word.lemmas.find((lemma) => word.normalised.startsWith(lemma));
    return (await Promise.all([spell(word.form, votes), bare ? spell(bare, votes * HALF) : []])).flat();
  }

  private letters(letters: string | undefined): Proposal[] {
    if (!this.steps.acronyms || !letters) return [];
    return propose(spellLetters(letters, scriptOfLanguage(this.knowledge.to)), 'acronym');
  }

  private numbers(words: readonly QueryWord[]): Proposal[] {
    const source = NUMBER_WORDS[baseLanguage(this.knowledge.from)];
    const target = NUMBER_WORDS[baseLanguage(this.knowledge.to)];
    if (!this.steps.numbers || !source || !target) return [];
    const spellings = words.map(({ normalised }) => normalised);
    const value = valueOf(spellings, source);
    return propose(
      value === undefined ? respellSuffixedNumber(spellings.join(' '), target) : spellNumber(value, target),
      'number',
    );
  }
}
