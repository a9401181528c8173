import type { Topic } from '../formats/records.js';
import { isLanguageTag, type Script, scriptOf, scriptOfLanguage, usualLanguage } from '../text/script.js';
import { words } from '../text/tokens.js';
import { isRomanisedHindi, ROMANISED_HINDI } from './romanised-query.js';

const TOPICS_SAMPLED = 20;
/** Hindi topics will have one of these, so English ones need not wait for the labeller to load. */
const HINDI_GRAMMAR_WORD = /\b(k[aeio]|se|mein|hain?|aur|kya|kaun|nahin?)\b/i;

function languageOfScript(script: Script | undefined, collectionLanguage: string): string {
  return script === undefined || script === scriptOfLanguage(collectionLanguage)
    ? collectionLanguage
    : usualLanguage(script);
}

/** The language of the words that are not in the collection's script, since those need translating. */
export function languageOfQuery(text: string, collectionLanguage: string): string {
  const native = scriptOfLanguage(collectionLanguage);
  const foreign = words(text).filter((word) => scriptOf(word) !== native);
  return languageOfScript(scriptOf(foreign.join(' ')), collectionLanguage);
}

/** The topics' script decides. Among the languages of one script, the file's own word does, or else the labeller. */
export async function languageOfTopics(
  topics: readonly Topic[],
  collectionLanguage: string,
): Promise<string> {
  const sample = topics.slice(0, TOPICS_SAMPLED).map(({ title, desc, narr }) => title ?? desc ?? narr ?? '');
  const script = scriptOf(sample.join(' '));
  const declared = topics[0]?.language ?? '';
  if (isLanguageTag(declared) && scriptOfLanguage(declared) === script) return declared;
  const romanised = HINDI_GRAMMAR_WORD.test(sample.join(' '))
    ? await Promise.all(sample.map((text) => isRomanisedHindi(text)))
    : [];
  return romanised.filter(Boolean).length > sample.length / 2
    ? ROMANISED_HINDI
    : languageOfScript(script, collectionLanguage);
}
