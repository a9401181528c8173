import { readDictionary } from '../../formats/dictionary/index.js';
import { resourcePath } from '../../resources.js';
import { loadEnglishGrammar } from '../english-grammar.js';
import type { LabellingMethod } from './labeller.js';
import { type Lexicon, typedForm } from './lexicon.js';

async function readEnglishHeadwords(): Promise<Set<string>> {
  const headwords = new Set<string>();
  const entries = readDictionary(resourcePath('dictionary/en-hi.tsv'), { from: 'en', to: 'hi' });
  for await (const { source } of entries) headwords.add(source.toLowerCase());
  return headwords;
}

/**
 * The method of the FIRE 2013 system. A word is English if it or its lemma is in an English dictionary,
 * or if it is more frequent in a foreign corpus than in a local one. Every other word is Hindi.
 */
export async function loadPaperMethod({ hindi, english }: Lexicon): Promise<LabellingMethod> {
  const [headwords, grammarOf] = await Promise.all([readEnglishHeadwords(), loadEnglishGrammar()]);
  const isMoreFrequentAbroad = (form: string): boolean =>
    english.words.logGain(form) > 0 &&
    (hindi.words.logGain(form) === 0 || english.words.logFrequency(form) > hindi.words.logFrequency(form));
  return (words) => {
    const forms = words.map(typedForm);
    const grammar = grammarOf(forms.join(' '));
    const isEnglish = (form: string): boolean =>
      headwords.has(form) || headwords.has(grammar.get(form)?.lemma ?? form) || isMoreFrequentAbroad(form);
    return forms.map((form) => (isEnglish(form) ? 0 : 1));
  };
}
