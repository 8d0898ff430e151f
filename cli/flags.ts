import { parseArgs } from 'node:util';
import { UsageError } from './errors.ts';

export interface NumberRange {
  min: number;
  max: number;
  whole?: boolean;
}

export const THREADS: NumberRange = { min: 1, max: 64, whole: true };
export const SEARCH_SECONDS: NumberRange = { min: 0, max: 86_400 };
export const ITERATIONS: NumberRange = { min: 0, max: 2 ** 31 - 1, whole: true };

/** A command's words. Every flag takes a value; of a repeated one, the last counts unless `all` is asked for. */
export interface Flags<Name extends string> {
  operands: string[];
  all(name: Name): string[];
  text(name: Name): string | undefined;
  required(name: Name): string;
  number(name: Name, range: NumberRange): number | undefined;
  choice<Choice extends string>(name: Name, choices: readonly Choice[]): Choice | undefined;
}

export function readNumber(label: string, text: string, { min, max, whole }: NumberRange): number {
  const value = /^\d*\.?\d+(e\d+)?$/.test(text) ? Number(text) : Number.NaN;
  if (value >= min && value <= max && (!whole || Number.isInteger(value))) return value;
  throw new UsageError(`${label} is "${text}"; expected a ${whole ? 'whole ' : ''}number from ${min} to ${max}.`);
}

export function readFlags<Name extends string>(words: string[], names: readonly Name[]): Flags<Name> {
  const options = Object.fromEntries(names.map((name) => [name, { type: 'string' } as const]));
  // Strict parsing would refuse a value that begins with a minus, such as a box west of Greenwich.
  const { tokens, positionals } = parseArgs({ args: words, options, strict: false, tokens: true });
  const given = tokens.filter((token) => token.kind === 'option');
  for (const { name, rawName, value, inlineValue } of given) {
    if (!Object.hasOwn(options, name)) throw new UsageError(`${rawName} is not one of its options.`);
    if (!value || (value.startsWith('--') && !inlineValue)) throw new UsageError(`${rawName} needs a value.`);
  }
  const all = (wanted: Name): string[] => given.flatMap(({ name, value }) => (name === wanted ? (value ?? []) : []));
  const text = (name: Name): string | undefined => all(name).at(-1);
  return {
    operands: positionals,
    all,
    text,
    required(name): string {
      const value = text(name);
      if (value === undefined) throw new UsageError(`--${name} is required.`);
      return value;
    },
    number(name, range): number | undefined {
      const value = text(name);
      return value === undefined ? undefined : readNumber(`--${name}`, value, range);
    },
    choice<Choice extends string>(name: Name, choices: readonly Choice[]): Choice | undefined {
      const value = text(name);
      const chosen = choices.find((choice) => choice === value);
      if (value && !chosen) throw new UsageError(`--${name} is "${value}"; expected ${choices.join(' or ')}.`);
      return chosen;
    },
  };
}

export function onlyOperand({ operands }: Flags<never>, what: string): string {
  if (operands.length !== 1) throw new UsageError(`expected one ${what}, but got ${operands.length}.`);
  return operands[0];
}
