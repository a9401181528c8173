import { InputError, type Place } from '../../errors.js';
import { fieldName } from '../json-lines.js';
import type { Document } from '../records.js';
import { FIELD_NAMES, type Role, ROLES } from './field-names.js';

/** Makes documents of values that go by names: a table's header, or the keys of a JSON object. */
export class NamedValues {
  /** For each name, its role, or else itself. */
  private readonly keys: string[];

  constructor(readonly names: readonly string[]) {
    const spellings = names.map(fieldName);
    const positions = ROLES.map((role) => {
      const best = FIELD_NAMES[role].find((name) => spellings.includes(name));
      return best === undefined ? -1 : spellings.indexOf(best);
    });
    this.keys = names.map((name, position) => {
      const isUnusable = name === '' || ROLES.includes(name as Role);
      return ROLES[positions.indexOf(position)] ?? (isUnusable ? `field ${position + 1}` : name);
    });
  }

  position(role: Role): number {
    return this.keys.indexOf(role);
  }

  /** Without this check, a text under an unknown name would be stored and never searched. */
  requireText(place: Place): void {
    if (this.position('text') >= 0) return;
    const found = this.names.slice(0, 20).join(', ');
    throw new InputError(`found the fields ${found}, but none called text, contents, body or lyrics`, place);
  }

  document(values: readonly string[], fallbackId: string, place: Place): Document {
    const filled = this.keys
      .map((key, at) => [key, values[at] ?? ''] as const)
      .filter(([, value]) => value !== '');
    const { id = fallbackId, text = '', title, ...fields } = Object.fromEntries(filled);
    return { id, text, ...(title && { title }), ...(Object.keys(fields).length > 0 && { fields }), place };
  }
}
