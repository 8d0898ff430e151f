// The flags that say how files are to be read.

import type { GivenTable } from '../core/formats/import/given-tables.ts';
import type { InputOptions } from '../core/formats/import/index.ts';
import { isTable, roleNamed } from '../core/formats/import/roles.ts';
import { TABLE_NAMES } from '../core/scenario/types.ts';
import { printColumns } from './columns.ts';
import { UsageError } from './errors.ts';
import type { Flags } from './flags.ts';
import { mendOf, periodHours } from './hours.ts';

/** Those that matter for a sheet's places. */
export const PLACE_FLAGS = ['column', 'coordinates', 'encoding', 'mend'] as const;
export const READING_FLAGS = [
  ...PLACE_FLAGS,
  'dates',
  'decimal',
  'hours',
  'day',
  'depot',
  'depot-row',
  'table',
] as const;

/** A header may hold an equals sign, and a field does not. */
function givenColumn(text: string): [header: string, field: string] {
  const [, header, field] = /^(.+)=([^=]+)$/s.exec(text) ?? [];
  if (!header) throw new UsageError(`--column is "${text}"; expected "Header=Field".`);
  return [header.trim(), field.trim()];
}

function givenTable(text: string): GivenTable {
  const [, name, word = ''] = /^(.+)=([^=]+)$/s.exec(text) ?? [];
  const table = roleNamed(word) ?? null;
  if (!name || !isTable(table))
    throw new UsageError(`--table is "${text}"; expected "FILE=TABLE", with one of ${TABLE_NAMES.join(', ')}.`);
  return [name.trim(), table];
}

/** Windows' numbers for the code pages that the Encoding Standard knows by other names. */
const NUMBERED: Record<string, string> = {
  866: 'ibm866',
  874: 'windows-874',
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
};

function encodingNamed(name: string | undefined): string | undefined {
  if (name === undefined) return undefined;
  const number = /^(?:cp|windows)?-?(\d+)$/i.exec(name)?.[1];
  try {
    return new TextDecoder(number ? (NUMBERED[number] ?? `windows-${number}`) : name).encoding;
  } catch {
    throw new UsageError(
      `--encoding is "${name}"; expected a name such as windows-1250, windows-1251, gbk or shift_jis.`,
    );
  }
}

export function placeOptions(flags: Flags<(typeof PLACE_FLAGS)[number]>): InputOptions {
  return {
    columns: flags.all('column').map(givenColumn),
    encoding: encodingNamed(flags.text('encoding')),
    coordinates: flags.choice('coordinates', ['as-written', 'swapped']),
    mends: flags.all('mend').map(mendOf),
  };
}

export function readingOptions(flags: Flags<(typeof READING_FLAGS)[number]>): InputOptions {
  const decimal = flags.choice('decimal', ['point', 'comma']);
  return {
    ...placeOptions(flags),
    onColumns: printColumns,
    dateOrder: flags.choice('dates', ['day-first', 'month-first']),
    decimal: decimal && (decimal === 'point' ? '.' : ','),
    periods: periodHours(flags.all('hours')),
    day: flags.text('day'),
    depot: flags.text('depot'),
    depotRow: flags.text('depot-row'),
    tables: flags.all('table').map(givenTable),
  };
}
