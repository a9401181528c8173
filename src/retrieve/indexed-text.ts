import type { Document } from '../formats/records.js';
import type { Profile } from '../text/analyzer.js';

const SEARCHED_FIELDS: Record<Profile, readonly string[]> = { text: [], lyrics: ['film', 'singer'] };

/** The parts of a document that are searched, on every engine. Each is analysed by itself. */
export function indexedTexts<Text>(
  { title, text, fields }: Pick<Document, 'title' | 'fields'> & { readonly text: Text },
  profile: Profile,
): (Text | string)[] {
  const parts = [title, text, ...SEARCHED_FIELDS[profile].map((name) => fields?.[name])];
  return parts.filter((part) => part !== undefined);
}
