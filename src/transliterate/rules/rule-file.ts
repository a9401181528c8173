import { InputError } from '../../errors.js';
import { readLines } from '../../formats/lines.js';
import { parseDecimal } from '../../formats/numbers.js';
import type { ReadOptions } from '../../formats/records.js';
import { canonical } from '../../text/spelling.js';
import type { Constraint, Rule, RuleBase } from './rule-base.js';
import { toSounds } from './sounds.js';

const CONSTRAINTS = new Map<string, Omit<Constraint, 'negated'>>([
  ['s', { side: 'previous', is: 'edge' }],
  ['e', { side: 'next', is: 'edge' }],
  ['av', { side: 'previous', is: 'vowel' }],
  ['ac', { side: 'previous', is: 'consonant' }],
  ['bv', { side: 'next', is: 'vowel' }],
  ['bc', { side: 'next', is: 'consonant' }],
]);
const NOTHING = ['ε', '_'];
const ARROW = /→|->|=>?|\t/;
const MOST = { rules: 20_000, lineCharacters: 2000 };

/** A source or an output, with what follows it: `ck|!S 80%`. */
type Term = Pick<Rule, 'constraints' | 'weight'> & { readonly sounds: string };

/** Reads a rule base in the format of docs/rules.md. */
export async function readRuleFile(file: string, options: ReadOptions = {}): Promise<RuleBase> {
  const rules: Rule[] = [];
  let vowels: string | undefined;
  let origin: string | undefined;
  for await (const { text, line } of readLines(file, options)) {
    try {
      if (text.length > MOST.lineCharacters)
        throw new InputError(`the line has over ${MOST.lineCharacters} characters`);
      const statement = canonical(text.replace(/#.*|"/g, '')).trim();
      if (statement.startsWith('[')) origin = parseHeading(statement);
      else if (/^vowels\s*:/.test(statement)) vowels = toSounds(statement.replace(/^.*?:|[\s,]/g, ''));
      else if (statement !== '') rules.push(...parseRules(statement, origin));
      if (rules.length > MOST.rules)
        throw new InputError(`a rule base may have at most ${MOST.rules} outputs`);
    } catch (error) {
      throw error instanceof InputError ? new InputError(error.reason, { file, line }) : error;
    }
  }
  if (rules.length === 0) throw new InputError('holds no rules; a rule looks like "क → k, c"', { file });
  return { rules, vowels };
}

function parseHeading(statement: string): string | undefined {
  const origin = /^\[([^[\]]+)\]$/.exec(statement)?.[1]?.trim();
  if (!origin) throw new InputError('a heading is an origin in brackets, such as [indo-arabic], or [all]');
  return origin === 'all' ? undefined : origin;
}

function parseRules(statement: string, origin: string | undefined): Rule[] {
  const sides = statement.split(ARROW).filter((side) => side.trim() !== '');
  if (sides.length !== 2) {
    throw new InputError(
      'expected letters, one → or tab, and their spellings, as in "क → k, c"; ε is nothing',
    );
  }
  const [sources = [], outputs = []] = sides.map((side) => side.split(/[,;،](?!\d)/).map(parseTerm));
  return sources.flatMap((source) =>
    outputs.map((output) => ({
      source: source.sounds,
      output: output.sounds,
      constraints: [...source.constraints, ...output.constraints],
      weight: source.weight * output.weight,
      origin,
    })),
  );
}

function parseTerm(text: string): Term {
  const percentage = /([-\d.,]+)\s*%\s*$/.exec(text);
  const weight = percentage ? (parseDecimal(percentage[1]!) ?? NaN) / 100 : 1;
  if (!(weight > 0 && weight <= 1)) {
    throw new InputError(`the weight in "${text.trim()}" must be above 0% and at most 100%`);
  }
  const [letters = '', ...constraints] = text
    .slice(0, percentage?.index)
    .split('|')
    .map((part) => part.trim());
  return { sounds: parseLetters(letters), constraints: constraints.map(parseConstraint), weight };
}

function parseLetters(letters: string): string {
  if (NOTHING.includes(letters)) return '';
  if (letters === '')
    throw new InputError('letters are missing beside a comma or a bar; write ε for nothing');
  if (toSounds(letters) === '') throw new InputError('a virama alone is no sound, and needs no rule');
  if (/^[\p{L}\p{M}'’-]+$/u.test(letters)) return toSounds(letters);
  throw new InputError(
    `"${letters}" is not a run of letters; part spellings with commas, and write a weight as 30%`,
  );
}

function parseConstraint(text: string): Constraint {
  const negated = text.startsWith('!');
  const name = text.slice(Number(negated)).trim();
  const named = CONSTRAINTS.get(name);
  if (named) return { ...named, negated };
  const [, side, letters] = /^([ab])\[([\p{L}\p{M}]+)\]$/u.exec(name) ?? [];
  if (letters) {
    return {
      side: side === 'a' ? 'previous' : 'next',
      is: { oneOf: [...letters].map(toSounds).join('') },
      negated,
    };
  }
  const choices = 'S, E, AV, AC, BV, BC, A[letters] or B[letters], with ! for "not"';
  throw new InputError(`there is no constraint "${text.toUpperCase()}"; use ${choices}`);
}
