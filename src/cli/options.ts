import { InvalidArgumentError, Option } from 'commander';
import { baseLanguage } from '../text/script.js';

export function positiveInteger(value: string): number {
  if (!/^[1-9]\d{0,14}$/.test(value)) throw new InvalidArgumentError('Expected a whole number above 0.');
  return Number(value);
}

export function wholeNumber(value: string): number {
  if (!/^\d{1,9}$/.test(value)) throw new InvalidArgumentError('Expected a whole number.');
  return Number(value);
}

export function languageTag(value: string): string {
  baseLanguage(value);
  return value;
}

/** Gathers a flag that may be given several times. */
export function repeatable(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

export function encodingOption(): Option {
  return new Option('--encoding <name>', 'encoding of the input, where its bytes leave that open');
}

/** The end of a command's help. */
export function examples(...calls: string[]): string {
  return `\nExample${calls.length > 1 ? 's' : ''}:\n${calls.map((call) => `  ${call}`).join('\n')}`;
}
